{-# LANGUAGE NoImplicitPrelude #-}

-- | The tokens of Haskell values. They need no lookahead to speak of, so a plain scanner finds
-- them, and only whole tokens go through the slower parallel parser.
module Dictum.Read.Lexer
  ( Lexeme (..), Number (..), lexeme, lexemeText, literalChar, isSymbolChar
  , numberToInteger, numberToDecimal, numberToRational, digitsValue
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.List
import Dictum.Monad
import Dictum.Num
import Dictum.Read.Parser (ReadP, look, pfail, skip, skipSpaces)
import Dictum.Real
import Dictum.Show
import Dictum.Types

-- | A token.
data Lexeme
  = Char Char
  | String String
  | Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
  deriving (Eq, Show)

-- | A number as it was written: a base and digits; or whole digits, a fraction and an exponent.
data Number = MkNumber Int [Int] | MkDecimal [Int] (Maybe [Int]) (Maybe Integer)
  deriving (Eq, Show)

-- | The next token, after any white space.
lexeme :: ReadP Lexeme
lexeme = skipSpaces >> fmap snd (scanned token)

-- | The text of the next token, after any white space.
lexemeText :: ReadP String
lexemeText = skipSpaces >> fmap fst (scanned token)

-- | One character or escape of a literal, with its text.
literalChar :: ReadP (String, Char)
literalChar = scanned (character <* repeatedly (text "\\&"))

-- | The value of a number with no fraction or exponent.
numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (digitsValue (toInteger base) digits)
numberToInteger (MkDecimal digits Nothing Nothing) = Just (digitsValue 10 digits)
numberToInteger _ = Nothing

-- | A number as a whole number and the power of ten to multiply it by.
numberToDecimal :: Number -> (Integer, Integer)
numberToDecimal (MkNumber base digits) = (digitsValue (toInteger base) digits, 0)
numberToDecimal (MkDecimal whole fraction power) =
  (digitsValue 10 (whole ++ decimals), maybe 0 id power - toInteger (length decimals))
  where decimals = maybe [] id fraction

-- | The exact value of a number.
numberToRational :: Number -> Rational
numberToRational number = case numberToDecimal number of
  (mantissa, power) -> decimalRational mantissa (fromInteger power)

-- | The value of digits in a base. A long number is split in halves, to avoid quadratic time.
digitsValue :: Integer -> [Int] -> Integer
digitsValue base digits = leading (length digits) digits
  where
    leading :: Int -> [Int] -> Integer
    leading count ds
      | count <= 36 = foldl' (\value d -> value * base + toInteger d) 0 (take count ds)
      | otherwise = leading high ds * base ^ low + leading low (drop high ds)
      where
        low = count `quot` 2
        high = count - low

-- Takes the count of characters consumed so far, and the input. The first alternative that
-- succeeds wins.
newtype Scanner a = Scanner (Int -> String -> Scan a)

data Scan a = Failed | Scanned a !Int String

scan :: Scanner a -> Int -> String -> Scan a
scan (Scanner scanner) = scanner

scanned :: Scanner a -> ReadP (String, a)
scanned scanner = look >>= \input -> case scan scanner 0 input of
  Failed -> pfail
  Scanned x count _ -> (take count input, x) <$ skip count

instance Functor Scanner where
  fmap = liftM

instance Applicative Scanner where
  pure x = Scanner (Scanned x)
  (<*>) = ap

instance Monad Scanner where
  scanner >>= f = Scanner (\count input -> case scan scanner count input of
    Failed -> Failed
    Scanned x later rest -> scan (f x) later rest)

instance Alternative Scanner where
  empty = Scanner (\_ _ -> Failed)
  first <|> second = Scanner (\count input -> case scan first count input of
    Failed -> scan second count input
    success -> success)

one :: (Char -> Bool) -> Scanner Char
one test = Scanner (\count input -> case input of
  c : rest | test c -> Scanned c (count + 1) rest
  _ -> Failed)
{-# NOINLINE one #-}

oneOf :: String -> Scanner Char
oneOf options = one (`elem` options)

text :: String -> Scanner ()
text [] = pure ()
text (c : cs) = one (== c) >> text cs

repeatedly :: Scanner a -> Scanner [a]
repeatedly scanner = Scanner (go [])
  where
    go found count input = case scan scanner count input of
      Failed -> Scanned (reverse found) count input
      Scanned x later rest -> go (x : found) later rest

stretch :: (Char -> Bool) -> Scanner String
stretch test = liftA2 (:) (one test) (repeatedly (one test))
{-# NOINLINE stretch #-}

token :: Scanner Lexeme
token = Scanner (\count input -> case input of
  [] -> Scanned EOF count input
  c : _ -> scan (startingWith c) count input)
  where
    startingWith c
      | isDigit c = Number <$> (prefixedNumber <|> decimalNumber)
      | isAlpha c || c == '_' = Ident <$> stretch (\x -> isAlphaNum x || x == '_' || x == '\'')
      | c == '\'' = Char <$> (quote *> unlessAt '\'' character <* quote)
      | c == '"' = String <$> (text "\"" *> stringBody <* text "\"")
      | isSpecial c = Punc [c] <$ one (const True)
      | otherwise = operator <$> stretch isSymbolChar
    quote = one (== '\'')
    operator name = if name `elem` reservedOperators then Punc name else Symbol name

reservedOperators :: [String]
reservedOperators = words ".. :: = \\ | <- -> @ ~ =>"

isSpecial :: Char -> Bool
isSpecial c = c `elem` ",;()[]{}`"

-- | Whether a character can be part of an operator.
isSymbolChar :: Char -> Bool
isSymbolChar c = (isSymbol c || categoryNumber c `elem` [11, 12, 17]) && not (c `elem` ",;`_'\"")

digitsIn :: Int -> Scanner [Int]
digitsIn base = map digitValue <$> stretch (\c -> digitValue c < base)

basePrefix :: Scanner Int
basePrefix = 8 <$ oneOf "oO" <|> 16 <$ oneOf "xX"

prefixedNumber :: Scanner Number
prefixedNumber = text "0" >> basePrefix >>= \base -> MkNumber base <$> digitsIn base

decimalNumber :: Scanner Number
decimalNumber = liftA3 MkDecimal (digitsIn 10) (perhaps (text "." >> digitsIn 10)) (perhaps power)
  where
    perhaps :: Scanner a -> Scanner (Maybe a)
    perhaps scanner = Just <$> scanner <|> pure Nothing
    power = oneOf "eE" >> sign <*> (digitsValue 10 <$> digitsIn 10)
    sign = negate <$ text "-" <|> id <$ text "+" <|> pure id

unlessAt :: Char -> Scanner a -> Scanner a
unlessAt stop scanner = Scanner (\count input -> case input of
  c : _ | c == stop -> Failed
  _ -> scan scanner count input)

stringBody :: Scanner String
stringBody = nothings *> repeatedly (unlessAt '"' character <* nothings)
  where nothings = repeatedly (text "\\" >> (text "&" <|> (stretch isSpace >> text "\\")))

character :: Scanner Char
character = one (/= '\\') <|> (text "\\" >> escape)

escape :: Scanner Char
escape = numeric <|> control <|> foldr named empty escapeNames
  where
    numeric = (basePrefix <|> pure 10) >>= \base -> digitsIn base >>= \digits ->
      let code = digitsValue (toInteger base) digits
       in if code <= 0x10FFFF then pure (unsafeChr (fromInteger code)) else empty
    control = text "^" >> fmap (\c -> unsafeChr (ord c - 64)) (one (\c -> c >= '@' && c <= '_'))
    named (name, c) others = c <$ text name <|> others

-- @SOH@ comes before its prefix @SO@.
escapeNames :: [(String, Char)]
escapeNames =
  zip (map (: []) "abtnvfr\\\"'") "\a\b\t\n\v\f\r\\\"'"
    ++ ("DEL", '\DEL') : zip controlNames (map unsafeChr (iterate (+ 1) 0))
