-- | What instances of 'Read' are written with.
module GHC.Read
  ( Read (readsPrec, readList, readPrec, readListPrec), ReadS, lex, readParen
  , lexP, expectP, paren, parens, list, choose, readListDefault, readListPrecDefault
  , readNumber, readField, readFieldHash, readSymField
  ) where

import Dictum.Read
