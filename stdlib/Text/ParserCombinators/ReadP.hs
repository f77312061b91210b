-- | Parsers that try all alternatives side by side, and give every parse.
module Text.ParserCombinators.ReadP
  ( -- * Primitives
    ReadP, get, look, (+++), (<++), gather, pfail, eof
    -- * Characters
  , satisfy, char, string, munch, munch1, skipSpaces
    -- * Combinators
  , choice, count, between, option, optional, many, many1, skipMany, skipMany1
  , sepBy, sepBy1, endBy, endBy1, chainr, chainl, chainr1, chainl1, manyTill
    -- * Running
  , ReadS, readP_to_S, readS_to_P
  ) where

import Dictum.Read.Parser

-- | Succeeds at the end of the input.
eof :: ReadP ()
eof = look >>= \input -> if null input then pure () else pfail

-- | Just this character.
char :: Char -> ReadP Char
char c = satisfy (== c)

-- | Just this text.
string :: String -> ReadP String
string text = look >>= matching text
  where
    matching [] _ = text <$ skip (length text)
    matching (c : cs) (d : ds) | c == d = matching cs ds
    matching _ _ = pfail

-- | A 'munch' of at least one character.
munch1 :: (Char -> Bool) -> ReadP String
munch1 test = liftA2 (:) (satisfy test) (munch test)

-- | The results of all the parsers.
choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

-- | A parser this many times.
count :: Int -> ReadP a -> ReadP [a]
count n item = sequenceA (replicate n item)

-- | A parser between an opening and a closing one.
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close item = open *> item <* close

-- | A parser, or a default that consumes nothing.
option :: a -> ReadP a -> ReadP a
option fallback item = item +++ pure fallback

-- | A parser or nothing, without its result.
optional :: ReadP a -> ReadP ()
optional item = option () (() <$ item)

-- | A parser any number of times.
many :: ReadP a -> ReadP [a]
many item = after []
  where after found = pure (reverse found) +++ (item >>= \x -> after (x : found))

-- | A parser at least once.
many1 :: ReadP a -> ReadP [a]
many1 item = liftA2 (:) item (many item)

-- | 'many' without the results.
skipMany :: ReadP a -> ReadP ()
skipMany item = () <$ many item

-- | 'many1' without the results.
skipMany1 :: ReadP a -> ReadP ()
skipMany1 item = item >> skipMany item

-- | Any number of items with a separator between each two.
sepBy :: ReadP a -> ReadP separator -> ReadP [a]
sepBy item separator = option [] (sepBy1 item separator)

-- | At least one item, with a separator between each two.
sepBy1 :: ReadP a -> ReadP separator -> ReadP [a]
sepBy1 item separator = liftA2 (:) item (many (separator >> item))

-- | Any number of items, each followed by a separator.
endBy :: ReadP a -> ReadP separator -> ReadP [a]
endBy item separator = many (item <* separator)

-- | At least one item, each followed by a separator.
endBy1 :: ReadP a -> ReadP separator -> ReadP [a]
endBy1 item separator = many1 (item <* separator)

-- | 'chainr1', or a default.
chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr item operator fallback = option fallback (chainr1 item operator)

-- | 'chainl1', or a default.
chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl item operator fallback = option fallback (chainl1 item operator)

-- | Items between operators, grouped to the right.
chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 item operator = chain
  where chain = item >>= \x -> option x (operator >>= \f -> fmap (f x) chain)

-- | Items between operators, grouped to the left.
chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 item operator = item >>= after
  where after x = option x (operator >>= \f -> item >>= \y -> after (f x y))

-- | A parser any number of times, up to the first place where another succeeds.
manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = after []
  where after found = (reverse found <$ end) <++ (item >>= \x -> after (x : found))
