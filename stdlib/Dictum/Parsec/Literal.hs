-- | Parsers of numbers, characters and strings as Haskell writes them. None skips white space.
module Dictum.Parsec.Literal (
  decimalNumber, hexadecimalNumber, octalNumber, naturalNumber, sign, floatingNumber, anyNumber,
  quotedCharacter, quotedString,
) where

import Data.Char (chr, digitToInt, ord)
import Data.List (foldl', sortOn)
import Data.Maybe (catMaybes)
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim

number :: Stream s m Char => Integer -> ParsecT s u m Char -> ParsecT s u m Integer
number base digits = foldl' (\n c -> n * base + toInteger (digitToInt c)) 0 <$> many1 digits

-- | Decimal digits.
decimalNumber :: Stream s m Char => ParsecT s u m Integer
decimalNumber = number 10 digit

-- | An @x@ and hexadecimal digits.
hexadecimalNumber :: Stream s m Char => ParsecT s u m Integer
hexadecimalNumber = oneOf "xX" *> number 16 hexDigit

-- | An @o@ and octal digits.
octalNumber :: Stream s m Char => ParsecT s u m Integer
octalNumber = oneOf "oO" *> number 8 octDigit

-- | A whole number in any of the three bases.
naturalNumber :: Stream s m Char => ParsecT s u m Integer
naturalNumber =
  (char '0' *> option 0 (hexadecimalNumber <|> octalNumber <|> decimalNumber) <?> "") <|>
    decimalNumber

-- | An optional sign.
sign :: Stream s m Char => ParsecT s u m (Integer -> Integer)
sign = option id (negate <$ char '-' <|> id <$ char '+')

-- | A number with a fraction, an exponent or both.
floatingNumber :: Stream s m Char => ParsecT s u m Double
floatingNumber = decimalNumber >>= afterWhole

afterWhole :: Stream s m Char => Integer -> ParsecT s u m Double
afterWhole whole = fmap (read . (show whole ++)) ((++) <$> fraction <*> option "" power <|> power)
  where
    fraction = (:) <$> char '.' <*> (many1 digit <?> "fraction") <?> "fraction"
    power =
      oneOf "eE" *> fmap (('e' :) . show) (sign <*> (decimalNumber <?> "exponent")) <?> "exponent"

-- | Either 'naturalNumber' or 'floatingNumber'.
anyNumber :: Stream s m Char => ParsecT s u m (Either Integer Double)
anyNumber = char '0' *> afterZero <|> decimal
  where
    afterZero = Left <$> (hexadecimalNumber <|> octalNumber) <|> decimal <|> rest 0
    decimal = decimalNumber >>= rest
    rest whole = option (Left whole) (Right <$> afterWhole whole)

-- | A character between single quotes.
quotedCharacter :: Stream s m Char => ParsecT s u m Char
quotedCharacter = between (char '\'') (char '\'' <?> "end of character")
  (plain '\'' <|> char '\\' *> escape <?> "literal character")

-- | A string between double quotes.
quotedString :: Stream s m Char => ParsecT s u m String
quotedString = between (char '"') (char '"' <?> "end of string") (catMaybes <$> many item)
  where
    item =
      Just <$> plain '"' <|> char '\\' *> (Nothing <$ (gap <|> char '&') <|> Just <$> escape)
        <?> "string character"
    gap = many1 space *> (char '\\' <?> "end of string gap")

plain :: Stream s m Char => Char -> ParsecT s u m Char
plain quote = satisfy (\c -> c /= quote && c /= '\\' && c > '\SUB')

escape :: Stream s m Char => ParsecT s u m Char
escape = single <|> numeric <|> named <|> control <?> "escape code"
  where
    single = choice (zipWith (<$) "\a\b\f\n\r\t\v\\\"'" (map char "abfnrtv\\\"'"))
    numeric = do
      code <- decimalNumber <|> char 'o' *> number 8 octDigit <|> char 'x' *> number 16 hexDigit
      if code > 0x10FFFF then fail "invalid escape sequence" else pure (chr (fromInteger code))
    named =
      choice [c <$ try (string name) | (c, name) <- sortOn (negate . length . snd) controlNames]
    control = char '^' *> fmap (\c -> chr (ord c - ord '@')) upper

controlNames :: [(Char, String)]
controlNames = ('\DEL', "DEL") : zip ['\NUL' ..] (concatMap words rows)
  where
    rows =
      [ "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI"
      , "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"
      ]
