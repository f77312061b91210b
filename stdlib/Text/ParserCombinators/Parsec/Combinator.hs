-- | The older name of "Text.Parsec.Combinator".
module Text.ParserCombinators.Parsec.Combinator (module Text.Parsec.Combinator) where

import Prelude ()
import Text.Parsec.Combinator
