-- | Numbers to and from text, in other bases and formats.
module Numeric
  ( -- * Showing
    showSigned, showIntAtBase, showInt, showBin, showOct, showHex
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat
  , floatToDigits
    -- * Reading
  , readSigned, readInt, readBin, readOct, readDec, readHex, readFloat, lexDigits
    -- * Others
  , fromRat, Floating (..)
  ) where

import Dictum.Char
import Dictum.Float
import Dictum.Float.Show
import Dictum.Read.Lexer
import Dictum.Read.Parser (readP_to_S)
import Dictum.Show (intToDigit)

-- | A number that is not negative, in a base, given the character of each digit.
showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base digit n = showsInBase (toInteger base) digit (toInteger n)

showsInBase :: Integer -> (Int -> Char) -> Integer -> ShowS
showsInBase base digit number
  | base <= 1 =
      errorWithoutStackTrace ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 =
      errorWithoutStackTrace ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = go number
  where
    go n rest = case quotRem n base of
      (higher, lowest) ->
        let !c = digit (fromInteger lowest)
         in if higher == 0 then c : rest else go higher (c : rest)
{-# NOINLINE showsInBase #-}

-- | A number that is not negative, in decimal.
showInt :: Integral a => a -> ShowS
showInt n
  | n < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n)

-- | A number that is not negative, in base 2, 8 or 16.
showBin, showOct, showHex :: Integral a => a -> ShowS
showBin n = showsInBase 2 intToDigit (toInteger n)
showOct n = showsInBase 8 intToDigit (toInteger n)
showHex n = showsInBase 16 intToDigit (toInteger n)

-- | With an exponent, and this many decimals or all it needs.
showEFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat decimals x = showString (formatFloat FFExponent decimals False x)

-- | Without an exponent, and with this many decimals or all it needs.
showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat decimals x = showString (formatFloat FFFixed decimals False x)

-- | 'showFFloat' from 0.1 up to ten million, and 'showEFloat' elsewhere.
showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showGFloat decimals x = showString (formatFloat FFGeneric decimals False x)

-- | A 'showFFloat' that always has a point.
showFFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt decimals x = showString (formatFloat FFFixed decimals True x)

-- | A 'showGFloat' that always has a point.
showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showGFloatAlt decimals x = showString (formatFloat FFGeneric decimals True x)

-- | In hexadecimal with a binary exponent, as C's @%a@ does.
showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x || isInfinite x = showFloat x
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | x == 0 = showString "0x0p+0"
  | otherwise = showString "0x1" . showString point . showChar 'p' . shows (e + bits)
  where
    (m, e) = decodeFloat x
    bits = floatDigits x - 1
    padded = drop 1 (showHex (m * 2 ^ (negate bits `mod` 4)) "")
    point = case reverse (dropWhile (== '0') (reverse padded)) of
      [] -> ""
      fraction -> '.' : fraction

-- | Reads a number that may be negative, given how to read one that is not.
readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False $ \input ->
  unsigned input ++ [(negate x, rest) | ("-", after) <- lex input, (x, rest) <- unsigned after]
  where unsigned input = [(x, rest) | (text, rest) <- lex input, (x, "") <- readPositive text]

-- | Reads a number in a base, given which characters are digits and their values.
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value input = case span isValid input of
  ([], _) -> []
  (digits, rest) -> [(foldl' (\n c -> n * base + fromIntegral (value c)) 0 digits, rest)]

-- | Reads a number in base 2, 8, 10 or 16, with no sign or prefix.
readBin, readOct, readDec, readHex :: (Eq a, Num a) => ReadS a
readBin = readInBase 2
readOct = readInBase 8
readDec = readInBase 10
readHex = readInBase 16

readInBase :: Num a => Int -> ReadS a
readInBase base = readInt (fromIntegral base) (\c -> digitValue c < base) digitValue

-- | Reads a number with no sign, perhaps with a point and an exponent.
readFloat :: RealFrac a => ReadS a
readFloat input =
  [(fromRational (numberToRational n), rest) | (Number n, rest) <- readP_to_S lexeme input]

-- | Reads one or more digits.
lexDigits :: ReadS String
lexDigits input = [found | found@(_ : _, _) <- [span isDigit input]]

-- | The nearest floating-point number to a fraction.
fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
