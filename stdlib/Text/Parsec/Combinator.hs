-- | Ways to combine parsers of any tokens.
module Text.Parsec.Combinator (
  lookAhead,
  choice, count, between, option, optionMaybe, optional, skipMany1, many1, sepBy, sepBy1, endBy,
  endBy1, sepEndBy, sepEndBy1, chainl, chainl1, chainr, chainr1, anyToken, eof, notFollowedBy,
  manyTill, parserTrace, parserTraced,
) where

import Debug.Trace (trace)
import Text.Parsec.Prim

-- | The first parser that succeeds or consumes input.
choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
choice = foldr (<|>) parserZero

-- | Exactly so many results.
count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
count n = sequence . replicate n

-- | A parser between two others.
between ::
  Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
between open close p = open *> p <* close

-- | The result of a parser, or a default.
option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
option x p = p <|> pure x

-- | The result of a parser, if any.
optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optionMaybe = option Nothing . fmap Just

-- | Skips what a parser accepts, if anything.
optional :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
optional p = option () (() <$ p)

-- | 'many1' without the results.
skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
skipMany1 p = p *> skipMany p

-- | One or more results.
many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
many1 p = (:) <$> p <*> many p

-- | Any number of results, with separators between them.
sepBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy p = option [] . sepBy1 p

-- | 'sepBy' of one or more.
sepBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy1 p separator = (:) <$> p <*> many (separator *> p)

-- | Any number of results, each followed by a separator.
endBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
endBy p separator = many (p <* separator)

-- | 'endBy' of one or more.
endBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
endBy1 p separator = many1 (p <* separator)

-- | 'sepBy' that allows a separator at the end.
sepEndBy :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepEndBy p = option [] . sepEndBy1 p

-- | 'sepEndBy' of one or more.
sepEndBy1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepEndBy1 p separator = p >>= \x -> (x :) <$> option [] (separator *> sepEndBy p separator)

-- | 'chainl1', or a default.
chainl :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl p operator x = option x (chainl1 p operator)

-- | Operands joined by operators that group to the left.
chainl1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainl1 p operator = p >>= more
  where
    more x = option x (operator >>= \f -> p >>= more . f x)

-- | 'chainr1', or a default.
chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainr p operator x = option x (chainr1 p operator)

-- | Operands joined by operators that group to the right.
chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainr1 p operator = p >>= \x -> option x (operator >>= \f -> f x <$> chainr1 p operator)

-- | The next token, without moving the position.
anyToken :: (Stream s m t, Show t) => ParsecT s u m t
anyToken = tokenPrim show (\position _ _ -> position) Just

-- | The end of the input.
eof :: (Stream s m t, Show t) => ParsecT s u m ()
eof = notFollowedBy anyToken <?> "end of input"

-- | Succeeds if a parser fails, consuming nothing.
notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
notFollowedBy p = try (optional (try p >>= unexpected . show))

-- | Results of the first parser until the second succeeds.
manyTill :: Stream s m t => ParsecT s u m a -> ParsecT s u m end -> ParsecT s u m [a]
manyTill p end = go
  where
    go = [] <$ end <|> (p >>= \x -> (x :) <$> go)

-- | Prints the input that is left, for debugging.
parserTrace :: (Show t, Stream s m t) => String -> ParsecT s u m ()
parserTrace name =
  optional (try (many1 anyToken >>= \rest -> trace (name ++ ": " ++ show rest) parserZero))

-- | 'parserTrace' before a parser, and a note if it backtracks.
parserTraced :: (Stream s m t, Show t) => String -> ParsecT s u m a -> ParsecT s u m a
parserTraced name p = parserTrace name *> (p <|> trace (name ++ " backtracked") (fail name))
