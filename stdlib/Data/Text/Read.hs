-- | Reading numbers from the start of a text.
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Data.Text (Text)
import Data.Text qualified as Text
import Dictum.Text.Number qualified as Number

-- | Gives a value and the rest of the text, or says what is wrong.
type Reader a = Text -> Either String (a, Text)

-- | Decimal digits.
decimal :: Integral a => Reader a
decimal = Number.decimal Text.uncons

-- | Hexadecimal digits, after an optional @0x@.
hexadecimal :: Integral a => Reader a
hexadecimal = Number.hexadecimal Text.uncons

-- | A number after an optional sign.
signed :: Num a => Reader a -> Reader a
signed = Number.signed Text.uncons

-- | A signed number with an optional fraction and exponent.
rational :: Fractional a => Reader a
rational = Number.rational Text.uncons

-- | 'rational' for a 'Double'.
double :: Reader Double
double = rational
