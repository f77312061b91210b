-- | Parser combinators: everything that most parsers need.
module Text.Parsec (
  module Text.Parsec.Prim, module Text.Parsec.Char, module Text.Parsec.Combinator, ParseError,
  errorPos, module Text.Parsec.Pos,
) where

import Prelude ()
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Error (ParseError, errorPos)
import Text.Parsec.Pos hiding (initialPos, newPos, updatePosChar, updatePosString)
import Text.Parsec.Prim
