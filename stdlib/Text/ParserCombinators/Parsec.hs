-- | Parser combinators for lists, under their older names.
module Text.ParserCombinators.Parsec (
  module Text.ParserCombinators.Parsec.Prim, module Text.ParserCombinators.Parsec.Char,
  module Text.Parsec.Combinator, ParseError, errorPos, module Text.Parsec.Pos,
) where

import Prelude ()
import Text.Parsec.Combinator hiding (parserTrace, parserTraced)
import Text.Parsec.Error (ParseError, errorPos)
import Text.Parsec.Pos hiding (initialPos, newPos, updatePosChar, updatePosString)
import Text.ParserCombinators.Parsec.Char
import Text.ParserCombinators.Parsec.Prim
