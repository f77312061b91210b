{-# LANGUAGE NoImplicitPrelude #-}

-- | Values from Haskell source text.
module Dictum.Read
  ( -- * Reading
    Read (..), ReadS, reads, read, readEither, readMaybe, readParen, lex
    -- * Writing instances
  , readListDefault, readListPrecDefault, lexP, expectP, expectCharP, parens, paren, list, choose
  , readField, readFieldHash, readSymField, readUnary, readInfix, readNumber, readIntegral
    -- * Derived instances
  , readConstructors, readOperands, readPrefix, thenArgument, readRecord, thenField
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.Float
import Dictum.Integer
import Dictum.List
import Dictum.Monad
import Dictum.Num
import Dictum.Read.Lexer
import Dictum.Read.Parser
import Dictum.Real
import Dictum.Types

-- | Types whose values can be parsed from what @show@ writes.
class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  -- | Private to the library: a short cut for a whole string in its most usual form, which 'read'
  -- tries before it starts the parser.
  readPlain :: String -> Maybe a
  readsPrec level = readPrec_to_S readPrec level
  readList input = readPrec_to_S (list readPrec) 0 input
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (const readList)
  readPlain _ = Nothing
  {-# MINIMAL readsPrec | readPrec #-}

-- | 'readsPrec' at the lowest precedence.
reads :: Read a => ReadS a
reads = readsPrec 0

-- | The value that a whole string stands for.
read :: Read a => String -> a
read input = either errorWithoutStackTrace id (readEither input)

-- | The value that a whole string stands for, if any.
readMaybe :: Read a => String -> Maybe a
readMaybe input = either (const Nothing) Just (readEither input)

-- | The value that a whole string stands for, or why there is none.
readEither :: Read a => String -> Either String a
readEither input = maybe (parseWhole readPrec input) Right (readPlain input)

parseWhole :: ReadPrec a -> String -> Either String a
parseWhole parser input = case filter (null . snd) (readPrec_to_S whole 0 input) of
  [(x, _)] -> Right x
  [] -> Left "Prelude.read: no parse"
  _ -> Left "Prelude.read: ambiguous parse"
  where whole = parser <* lift skipSpaces
{-# NOINLINE parseWhole #-}

-- | Allows parentheses round a parser, and demands them if a condition holds.
readParen :: Bool -> ReadS a -> ReadS a
readParen needed parser = if needed then enclosed else optional
  where
    optional input = parser input ++ enclosed input
    enclosed input =
      [(x, rest) | ("(", inside) <- lex input, (x, end) <- optional inside, (")", rest) <- lex end]

-- | The text of the next token. At the end of the input it is empty.
lex :: ReadS String
lex = readP_to_S lexemeText

-- | A 'readList' for an instance that defines 'readListPrec'.
readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec 0

-- | A 'readListPrec' for an instance that defines 'readPrec'.
readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = list readPrec

-- | The next token.
lexP :: ReadPrec Lexeme
lexP = lift lexeme

-- | Just this token.
expectP :: Lexeme -> ReadPrec ()
expectP wanted = lexP >>= \found -> if found == wanted then pure () else empty
{-# NOINLINE expectP #-}

-- | Just this character, after any white space.
expectCharP :: Char -> ReadPrec ()
expectCharP wanted = lift (skipSpaces >> void (satisfy (== wanted)))
{-# NOINLINE expectCharP #-}

-- | A parser inside one pair of parentheses.
paren :: ReadPrec a -> ReadPrec a
paren parser = expectCharP '(' *> reset parser <* expectCharP ')'
{-# NOINLINE paren #-}

-- | A parser inside any number of parentheses.
parens :: ReadPrec a -> ReadPrec a
parens parser = optional
  where optional = lift skipSpaces >> (parser <|> paren optional)
{-# NOINLINE parens #-}

-- | A list in brackets, given the parser of an element.
list :: ReadPrec a -> ReadPrec [a]
list element = parens (expectCharP '[' >> ([] <$ expectCharP ']' <|> after []))
  where
    after found = reset element >>= \x ->
      reverse (x : found) <$ expectCharP ']' <|> (expectCharP ',' >> after (x : found))
{-# NOINLINE list #-}

-- | A name, then the parser that goes with it.
choose :: [(String, ReadPrec a)] -> ReadPrec a
choose options = lexP >>= \found -> case found of
  Ident name -> named name
  Symbol name -> named name
  _ -> empty
  where named name =
          foldr (\(key, p) others -> if key == name then p <|> others else others) empty options
{-# NOINLINE choose #-}

-- | @name = value@ in a record.
readField :: String -> ReadPrec a -> ReadPrec a
readField name value = expectP (Ident name) >> expectP (Punc "=") >> value
{-# NOINLINE readField #-}

-- | @name# = value@ in a record.
readFieldHash :: String -> ReadPrec a -> ReadPrec a
readFieldHash name value =
  expectP (Ident name) >> expectP (Symbol "#") >> expectP (Punc "=") >> value
{-# NOINLINE readFieldHash #-}

-- | @(operator) = value@ in a record.
readSymField :: String -> ReadPrec a -> ReadPrec a
readSymField name value = paren (expectP (Symbol name)) >> expectP (Punc "=") >> value
{-# NOINLINE readSymField #-}

-- | A constructor with one field.
readUnary :: String -> (a -> b) -> ReadPrec a -> ReadPrec b
readUnary name construct field = prec 10 (expectP (Ident name) >> fmap construct (step field))
{-# NOINLINE readUnary #-}

-- | An operator at a precedence, between two operands.
readInfix :: Prec -> String -> (a -> b -> c) -> ReadPrec a -> ReadPrec b -> ReadPrec c
readInfix level name construct left right =
  parens (prec level (liftA2 construct (step left <* expectP (Symbol name)) (step right)))
{-# NOINLINE readInfix #-}

-- | A derived parser, from the constructors without fields and the parsers of the others.
readConstructors :: [(String, a)] -> [ReadPrec a] -> ReadPrec a
readConstructors constants others =
  parens (foldr (<|>) (choose [(name, pure value) | (name, value) <- constants]) others)
{-# NOINLINE readConstructors #-}

-- | An infix constructor at its precedence, with its two fields.
readOperands :: (Read a, Read b) => Prec -> String -> (a -> b -> c) -> ReadPrec c
readOperands level name construct =
  prec level (liftA2 construct (step readPrec <* operator) (step readPrec))
  where
    operator | isOperator name = expectP (Symbol name)
             | otherwise = expectP (Punc "`") >> expectP (Ident name) >> expectP (Punc "`")
{-# NOINLINE readOperands #-}

-- | The name of a prefix constructor. Each 'thenArgument' adds a field.
readPrefix :: String -> a -> ReadPrec a
readPrefix name construct = prec 10 (construct <$ expectName name)
{-# NOINLINE readPrefix #-}

-- | One more field of a prefix constructor.
thenArgument :: Read a => ReadPrec (a -> b) -> ReadPrec b
thenArgument soFar = thenArgumentWith readPrec soFar

thenArgumentWith :: ReadPrec a -> ReadPrec (a -> b) -> ReadPrec b
thenArgumentWith field soFar = soFar <*> reset (prec 11 field)
{-# NOINLINE thenArgumentWith #-}

-- | The name of a record constructor, and the opening brace. Each 'thenField' adds a field.
readRecord :: String -> a -> ReadPrec a
readRecord name construct = prec 11 (construct <$ (expectName name >> expectP (Punc "{")))
{-# NOINLINE readRecord #-}

-- | One more field of a record, given its label and the mark that follows it.
thenField :: Read a => ReadPrec (a -> b) -> String -> String -> ReadPrec b
thenField soFar label mark = thenFieldWith readPrec soFar label mark

thenFieldWith :: ReadPrec a -> ReadPrec (a -> b) -> String -> String -> ReadPrec b
thenFieldWith field soFar label mark =
  soFar <*> (expectName label >> expectP (Punc "=") >> reset field <* expectP (Punc mark))
{-# NOINLINE thenFieldWith #-}

expectName :: String -> ReadPrec ()
expectName name = if isOperator name then paren (expectP (Symbol name)) else expectP (Ident name)

isOperator :: String -> Bool
isOperator name = case name of
  first : _ -> not (isAlpha first || first == '_')
  [] -> False

-- | A token that converts to a number, perhaps after a minus.
readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens $ lexP >>= \found -> case found of
  Symbol "-" -> fmap negate (lexP >>= convert)
  _ -> convert found
{-# NOINLINE readNumber #-}

-- | A whole number.
readIntegral :: Num a => ReadPrec a
readIntegral = fmap fromInteger readInteger

readInteger :: ReadPrec Integer
readInteger = readNumber $ \found -> case found of
  Number number | Just n <- numberToInteger number -> pure n
  _ -> empty
{-# NOINLINE readInteger #-}

-- Up to 18 digits, which cannot overflow, perhaps after a minus.
plainInt :: String -> Maybe Int
plainInt input = case input of
  '-' : digits@(_ : _) -> go (-1) 0 0 digits
  _ : _ -> go 1 0 0 input
  [] -> Nothing
  where
    go :: Int -> Int -> Int -> String -> Maybe Int
    go !sign !_ !value [] = Just $! sign * value
    go sign count value (c : cs)
      | isDigit c && count < 18 = go sign (count + 1) (value * 10 + ord c - ord '0') cs
      | otherwise = Nothing
{-# NOINLINE plainInt #-}

-- Up to 15 digits with at most one point among them, so that one division rounds correctly.
plainDouble :: String -> Maybe Double
plainDouble input = case input of
  '-' : rest -> fmap negate (unsigned rest)
  _ -> unsigned input
  where
    unsigned text = case span isDigit text of
      (whole@(_ : _), []) -> scaled whole 0
      (whole@(_ : _), '.' : decimals@(_ : _)) -> scaled (whole ++ decimals) (length decimals)
      _ -> Nothing
    scaled :: String -> Int -> Maybe Double
    scaled digits places = case plainInt digits of
      Just n | n < 1000000000000000 -> Just $! intToDouble n / intToDouble (10 ^ places)
      _ -> Nothing
{-# NOINLINE plainDouble #-}

-- Takes the bits of the significand and the exponent of the least positive number. An exponent far
-- out of range is clamped, so that @1e999999999@ is not computed.
readFloating :: Int -> Int -> ReadPrec Double
readFloating precision lowest = readNumber $ \found -> case found of
  Ident "NaN" -> pure (0 / 0)
  Ident "Infinity" -> pure (1 / 0)
  Number number -> pure (nearest (numberToDecimal number))
  _ -> empty
  where
    nearest (mantissa, power)
      | power >= 0 = roundRatio precision lowest (mantissa * 10 ^ min 400 power) 1
      | otherwise = roundRatio precision lowest mantissa (10 ^ min smallest (negate power))
      where smallest = toInteger (400 + bitLength mantissa)
{-# NOINLINE readFloating #-}

instance Read Int where
  readPrec = readIntegral
  readListPrec = readListPrecDefault
  readPlain = plainInt

instance Read Word where
  readPrec = readIntegral
  readPlain input = fmap fromIntegral (plainInt input)

instance Read Integer where
  readPrec = readInteger
  readListPrec = readListPrecDefault
  readPlain input = fmap Small (plainInt input)

instance Read Natural where
  readPrec = readInteger >>= \n -> if n < 0 then empty else pure (Natural n)

instance Read Double where
  readPrec = readFloating 53 (-1074)
  readListPrec = readListPrecDefault
  readPlain = plainDouble

instance Read Float where
  readPrec = fmap doubleToFloat (readFloating 24 (-149))

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = readInfix 7 "%" (%) readPrec readPrec

instance Read Char where
  readPrec = parens (lexP >>= \found -> case found of { Char c -> pure c; _ -> empty })
  readListPrec = parens (literal <|> list readPrec)
    where literal = lexP >>= \found -> case found of { String text -> pure text; _ -> empty }
  readList = readListDefault

instance Read a => Read [a] where
  readPrec = readListPrec
  readListPrec = readListPrecDefault

instance Read a => Read (NonEmpty a) where
  readPrec = readInfix 5 ":|" (:|) readPrec readPrec

instance Read () where
  readPrec = parens (paren (pure ()))

instance Read Bool where
  readPrec = parens (choose [("False", pure False), ("True", pure True)])

instance Read Ordering where
  readPrec = parens (choose [("LT", pure LT), ("EQ", pure EQ), ("GT", pure GT)])

instance Read a => Read (Maybe a) where
  readPrec = parens (Nothing <$ expectP (Ident "Nothing") <|> readUnary "Just" Just readPrec)

instance (Read a, Read b) => Read (Either a b) where
  readPrec = parens (readUnary "Left" Left readPrec <|> readUnary "Right" Right readPrec)
