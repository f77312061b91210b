-- | Values from text.
module Text.Read
  ( Read (readsPrec, readList, readPrec, readListPrec), ReadS
  , reads, read, readParen, lex, readEither, readMaybe
  , module Text.ParserCombinators.ReadPrec
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault
  ) where

import Dictum.Read
import Dictum.Read.Lexer
import Text.ParserCombinators.ReadPrec
