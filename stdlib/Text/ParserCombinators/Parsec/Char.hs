-- | Parsers of characters, under the older module name.
module Text.ParserCombinators.Parsec.Char (module Text.Parsec.Char, CharParser) where

import Text.Parsec.Char hiding (crlf, endOfLine)
import Text.Parsec.String (GenParser)

-- | A parser of strings with a user state.
type CharParser u = GenParser Char u
