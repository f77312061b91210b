-- | Reading numbers from any source of characters, given the way to take the next.
module Dictum.Text.Number (decimal, hexadecimal, signed, rational) where

import Data.Bifunctor (first)
import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.Either (fromRight)
import Data.Maybe (fromMaybe)

type Next t = t -> Maybe (Char, t)

type Reader t a = t -> Either String (a, t)

-- | The value of as many digits as there are, and their count.
digits :: Num a => Next t -> a -> (Char -> Bool) -> t -> (a, Int, t)
{-# INLINE digits #-}
digits next base valid = go 0 0
  where
    go !n !count text = case next text of
      Just (c, rest) | valid c -> go (n * base + fromIntegral (digitToInt c)) (count + 1) rest
      _ -> (n, count, text)

-- | Decimal digits.
decimal :: Num a => Next t -> Reader t a
{-# INLINE decimal #-}
decimal next text = case digits next 10 isDigit text of
  (_, 0, _) -> Left "input does not start with a digit"
  (n, _, rest) -> Right (n, rest)

-- | Hexadecimal digits, after an optional @0x@.
hexadecimal :: Num a => Next t -> Reader t a
hexadecimal next text = case digits next 16 isHexDigit bare of
  (_, 0, _) -> Left "input does not start with a hexadecimal digit"
  (n, _, rest) -> Right (n, rest)
  where
    bare = fromMaybe text (after next "0" text >>= after next "xX")

after :: Next t -> [Char] -> t -> Maybe t
after next choices text =
  next text >>= \(c, rest) -> if c `elem` choices then Just rest else Nothing

-- | A number after an optional sign.
signed :: Num a => Next t -> Reader t a -> Reader t a
{-# INLINE signed #-}
signed next number text = case next text of
  Just ('-', rest) -> first negate <$> number rest
  Just ('+', rest) -> number rest
  _ -> number text

-- | A signed number with an optional fraction and exponent.
rational :: Fractional a => Next t -> Reader t a
rational next = signed next $ \text -> do
  (whole, point) <- decimal next text
  let (fraction, places, marker) = case digits next 10 isDigit <$> after next "." point of
        Just found@(_, count, _) | count > 0 -> found
        _ -> (0, 0, point)
      (power, rest) =
        fromRight (0, marker)
          (maybe (Left "") (signed next (decimal next)) (after next "eE" marker))
  pure (fromRational (fromInteger (whole * 10 ^ places + fraction) * 10 ^^ (power - places)), rest)
