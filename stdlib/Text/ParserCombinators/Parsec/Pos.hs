-- | The older name of "Text.Parsec.Pos".
module Text.ParserCombinators.Parsec.Pos (module Text.Parsec.Pos) where

import Prelude ()
import Text.Parsec.Pos
