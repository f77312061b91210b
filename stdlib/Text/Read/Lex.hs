-- | The tokens of Haskell values.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational
  , lex, expect, hsLex, lexChar, readIntP, readBinP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Dictum.Char
import Dictum.Read.Lexer
import Prelude hiding (lex)
import Text.ParserCombinators.ReadP

-- | The next token.
lex :: ReadP Lexeme
lex = lexeme

-- | Just this token.
expect :: Lexeme -> ReadP ()
expect wanted = lexeme >>= \found -> if found == wanted then pure () else pfail

-- | The text of the next token.
hsLex :: ReadP String
hsLex = lexemeText

-- | One character of a literal, which may be escaped.
lexChar :: ReadP Char
lexChar = fmap snd literalChar

-- | The whole part and this many decimals of a number with no exponent.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed places (MkDecimal whole (Just decimals) Nothing) =
  Just (digitsValue 10 whole, digitsValue 10 (take (fromInteger places) (decimals ++ repeat 0)))
numberToFixed _ number = fmap (, 0) (numberToInteger number)

-- | A number's value, unless its exponent is far above a range. Far below the range it is 0.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (low, high) number
  | mantissa == 0 || size < toInteger low - 3 = Just 0
  | size > toInteger high + 3 = Nothing
  | otherwise = Just (numberToRational number)
  where
    (mantissa, power) = numberToDecimal number
    size = power + toInteger (length (show mantissa))

-- | A number in a base, given which characters are digits and their values.
readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid value =
  fmap (foldl' (\n c -> n * base + fromIntegral (value c)) 0) (munch1 isValid)

-- | A number in base 2, 8, 10 or 16, with no sign or prefix.
readBinP, readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readBinP = inBase 2
readOctP = inBase 8
readDecP = inBase 10
readHexP = inBase 16

inBase :: Num a => Int -> ReadP a
inBase base = readIntP (fromIntegral base) (\c -> digitValue c < base) digitValue
