-- | Parsers that know the precedence of their surroundings.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Dictum.Monad
import Dictum.Read.Parser hiding (get, look, pfail, (+++), (<++))
import Dictum.Read.Parser qualified as Plain

infixr 5 +++, <++

-- | The lowest precedence.
minPrec :: Prec
minPrec = 0

-- | The next character.
get :: ReadPrec Char
get = lift Plain.get

-- | All that is left, without consuming it.
look :: ReadPrec String
look = lift Plain.look

-- | The results of both parsers.
(+++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
(+++) = (<|>)

-- | The results of the first parser, or of the second if there are none.
(<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
p <++ q = ReadPrec (\level -> readPrec_to_P p level Plain.<++ readPrec_to_P q level)

-- | Always fails.
pfail :: ReadPrec a
pfail = empty

-- | The results of all the parsers.
choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

-- | A parser for each precedence as one parser.
readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = ReadPrec
