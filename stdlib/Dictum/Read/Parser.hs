{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that try all alternatives side by side, a character at a time, after Koen Claessen,
-- "Parallel Parsing Processes" (2004); and the same with a precedence.
module Dictum.Read.Parser
  ( -- * Parsers
    ReadS, ReadP, get, look, pfail, (+++), (<++), gather, skip, satisfy, munch, skipSpaces
  , readP_to_S, readS_to_P
    -- * With a precedence
  , Prec, ReadPrec (..), lift, prec, step, reset, readPrec_to_S, readS_to_Prec
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.List
import Dictum.Monad
import Dictum.Num
import Dictum.Types

infixr 5 +++, <++

-- | Every way to parse the start of a string, each with what is left.
type ReadS a = String -> [(a, String)]

-- What a parser does next.
data Process a
  = Get (Char -> Process a)
  | Look (String -> Process a)
  | Fail
  | Result a (Process a)
  | Final [(a, String)]

final :: [(a, String)] -> Process a
final [] = Fail
final results = Final results

run :: Process a -> ReadS a
run (Get next) (c : cs) = run (next c) cs
run (Look next) input = run (next input) input
run (Result x others) input = (x, input) : run others input
run (Final results) _ = results
run _ _ = []

merge :: Process a -> Process a -> Process a
merge (Get f) (Get g) = Get (\c -> merge (f c) (g c))
merge (Result x p) q = Result x (merge p q)
merge p (Result x q) = Result x (merge p q)
merge Fail q = q
merge p Fail = p
merge (Final results) (Final others) = Final (results ++ others)
merge (Final results) q = Look (\input -> Final (results ++ run q input))
merge p (Final results) = Look (\input -> Final (run p input ++ results))
merge (Look f) (Look g) = Look (\input -> merge (f input) (g input))
merge (Look f) q = Look (\input -> merge (f input) q)
merge p (Look g) = Look (\input -> merge p (g input))

andThen :: Process a -> (a -> Process b) -> Process b
andThen (Get next) k = Get (\c -> next c `andThen` k)
andThen (Look next) k = Look (\input -> next input `andThen` k)
andThen Fail _ = Fail
andThen (Result x others) k = merge (k x) (others `andThen` k)
andThen (Final results) k = continueEach results k

continueEach :: [(a, String)] -> (a -> Process b) -> Process b
continueEach results k = final (results >>= \(x, rest) -> run (k x) rest)

-- | A parser that gives an @a@, in any number of ways.
newtype ReadP a = ReadP (forall r. (a -> Process r) -> Process r)

continue :: ReadP a -> (a -> Process r) -> Process r
continue (ReadP parser) = parser

start :: ReadP a -> Process a
start parser = continue parser (\x -> Result x Fail)

instance Functor ReadP where
  fmap f parser = ReadP (\k -> continue parser (\x -> k (f x)))

instance Applicative ReadP where
  pure x = ReadP (\k -> k x)
  (<*>) = ap

instance Monad ReadP where
  parser >>= f = ReadP (\k -> continue parser (\x -> continue (f x) k))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

-- | The next character.
get :: ReadP Char
get = ReadP Get

-- | All that is left, without consuming it.
look :: ReadP String
look = ReadP Look

-- | Always fails.
pfail :: ReadP a
pfail = ReadP (\_ -> Fail)

-- | The results of both parsers.
(+++) :: ReadP a -> ReadP a -> ReadP a
p +++ q = ReadP (\k -> merge (continue p k) (continue q k))

-- | The results of the first parser, or of the second if there are none.
(<++) :: forall a. ReadP a -> ReadP a -> ReadP a
preferred <++ fallback = look >>= probe (start preferred) 0
  where
    probe :: Process a -> Int -> String -> ReadP a
    probe (Get next) !count (c : cs) = probe (next c) (count + 1) cs
    probe (Look next) count input = probe (next input) count input
    probe process@(Result _ _) count _ = skip count >> ReadP (andThen process)
    probe process@(Final _) _ _ = ReadP (andThen process)
    probe _ _ _ = fallback

-- | A parser's result with the text that it consumed. The parser must not use 'readS_to_P'.
gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP (\k -> record [] (continue parser (\x -> Result (\text -> k (text, x)) Fail)))
  where
    record :: String -> Process (String -> Process r) -> Process r
    record seen (Get next) = Get (\c -> record (c : seen) (next c))
    record seen (Look next) = Look (\input -> record seen (next input))
    record _ Fail = Fail
    record seen (Result k others) = merge (k (reverse seen)) (record seen others)
    record _ (Final _) = errorWithoutStackTrace "do not use readS_to_P in gather!"

-- | Consumes this many characters.
skip :: Int -> ReadP ()
skip count = ReadP (\k ->
  let go n = if n == (0 :: Int) then k () else Get (\_ -> go (n - 1)) in go count)

-- | A character that passes a test.
satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = ReadP (\k -> Get (\c -> if test c then k c else Fail))

-- | All the characters that pass a test, and never fewer.
munch :: (Char -> Bool) -> ReadP String
munch test = look >>= \input -> let taken = takeWhile test input in taken <$ skip (length taken)

-- | Consumes all white space.
skipSpaces :: ReadP ()
skipSpaces = look >>= \input -> skip (length (takeWhile isSpace input))

-- | Runs a parser.
readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = run (start parser)

-- | A function as a parser, which may backtrack.
readS_to_P :: ReadS a -> ReadP a
readS_to_P parser = ReadP (\k -> Look (\input -> continueEach (parser input) k))

-- | How tightly the surroundings bind, from 0 to 11.
type Prec = Int

-- | A parser that knows the precedence of its surroundings.
newtype ReadPrec a = ReadPrec {readPrec_to_P :: Int -> ReadP a}

instance Functor ReadPrec where
  fmap f parser = ReadPrec (\level -> fmap f (readPrec_to_P parser level))

instance Applicative ReadPrec where
  pure x = lift (pure x)
  (<*>) = ap

instance Monad ReadPrec where
  parser >>= f = ReadPrec (\level -> readPrec_to_P parser level >>= \x -> readPrec_to_P (f x) level)

instance MonadFail ReadPrec where
  fail _ = empty

instance Alternative ReadPrec where
  empty = lift pfail
  p <|> q = ReadPrec (\level -> readPrec_to_P p level +++ readPrec_to_P q level)

instance MonadPlus ReadPrec

-- | A parser that ignores the precedence.
lift :: ReadP a -> ReadPrec a
lift parser = ReadPrec (const parser)

-- | Parses at a precedence, if the surroundings bind no tighter.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec own parser = ReadPrec (\level -> if level <= own then readPrec_to_P parser own else pfail)

-- | Parses at the next higher precedence.
step :: ReadPrec a -> ReadPrec a
step parser = ReadPrec (\level -> readPrec_to_P parser (level + 1))

-- | Parses at the lowest precedence.
reset :: ReadPrec a -> ReadPrec a
reset parser = ReadPrec (\_ -> readPrec_to_P parser 0)

-- | Runs a parser at a precedence.
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S parser level = readP_to_S (readPrec_to_P parser level)

-- | A function like @readsPrec@ as a parser.
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec parser = ReadPrec (\level -> readS_to_P (parser level))
