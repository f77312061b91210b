{-# LANGUAGE NoImplicitPrelude #-}

-- | Floating-point numbers as the shortest digits that read back the same.
module Dictum.Float.Show
  ( FloatFormat (..), showFloat, formatFloat, formatDigits, floatToDigits, roundTo, showSigned
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Float
import Dictum.List
import Dictum.Num
import Dictum.Primitive
import Dictum.Real
import Dictum.Show
import Dictum.Types

instance Show Double where
  showsPrec = showsDouble

instance Show Float where
  showsPrec = showsFloat

showsDouble :: Int -> Double -> ShowS
showsDouble precedence x = showParen (precedence > 6 && hasMinus x) (showFloat x)
{-# NOINLINE showsDouble #-}

showsFloat :: Int -> Float -> ShowS
showsFloat precedence x = showParen (precedence > 6 && hasMinus x) (showFloat x)
{-# NOINLINE showsFloat #-}

hasMinus :: RealFloat a => a -> Bool
hasMinus x = x < 0 || isNegativeZero x

-- | Shows a number that may be negative, given how to show one that is not.
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

-- | With an exponent, without one, or without one from 0.1 up to ten million.
data FloatFormat = FFExponent | FFFixed | FFGeneric

-- | A number as 'show' writes it.
showFloat :: RealFloat a => a -> ShowS
showFloat x rest = formatFloat FFGeneric Nothing False x ++ rest

-- | A number in a format, with this many decimals or all it needs. The flag keeps the point even
-- when there are no decimals.
formatFloat :: RealFloat a => FloatFormat -> Maybe Int -> Bool -> a -> String
formatFloat format decimals keepPoint x
  | isNaN x = "NaN"
  | isInfinite x = if x < 0 then "-Infinity" else "Infinity"
  | hasMinus x = '-' : unsigned
  | otherwise = unsigned
  where unsigned = formatDigits format decimals keepPoint (floatToDigits 10 (abs x))
{-# NOINLINE formatFloat #-}

-- | 'formatFloat' for the result of 'floatToDigits'.
formatDigits :: FloatFormat -> Maybe Int -> Bool -> ([Int], Int) -> String
formatDigits format decimals keepPoint (digits, e) = case format of
  FFGeneric | e < 0 || e > 7 -> scientific decimals digits e
  FFExponent -> scientific decimals digits e
  _ -> positional decimals keepPoint digits e

scientific :: Maybe Int -> [Int] -> Int -> String
scientific decimals digits e = case decimals of
  Nothing -> withPoint (if null (tail digits) then digits ++ [0] else digits) power
  Just count -> case roundTo 10 (max 0 count + 1) digits of
    (0, rounded) -> withPoint rounded power
    (_, rounded) -> withPoint (init rounded) (power + 1)
  where
    power = if digits == [0] then 0 else e - 1
    withPoint shown n = case map intToDigit shown of
      first : others@(_ : _) -> first : '.' : others ++ 'e' : show (n :: Int)
      single -> single ++ 'e' : show n

positional :: Maybe Int -> Bool -> [Int] -> Int -> String
positional decimals keepPoint digits e = case decimals of
  Nothing -> orZero (take whole (padded ++ repeat 0)) ++ '.' : orZero (drop whole padded)
  Just count -> case roundTo 10 (whole + max 0 count) padded of
    (carry, rounded) -> case splitAt (whole + carry) rounded of
      (before, []) | not keepPoint -> orZero before
      (before, after) -> orZero before ++ '.' : map intToDigit after
  where
    whole = max 0 e
    padded = replicate (negate e) 0 ++ digits
    orZero shown = if null shown then "0" else map intToDigit shown

-- | Rounds digits in a base to a length, ties to even. If that carries out of the first digit, it
-- gives 1 and one more digit; otherwise 0.
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundTo base count digits = case go count True digits of
  (0, rounded) -> (0, rounded)
  (_, rounded) -> (1, 1 : rounded)
  where
    half = base `quot` 2
    go :: Int -> Bool -> [Int] -> (Int, [Int])
    go n _ [] = (0, replicate n 0)
    go 0 afterEven (d : ds)
      | d < half || d == half && afterEven && null (dropWhile (== 0) ds) = (0, [])
      | otherwise = (1, [])
    go n _ (d : ds) = case go (n - 1) (even d) ds of
      (carry, rest) -> if d + carry == base then (1, 0 : rest) else (0, d + carry : rest)

-- | The fewest digits in a base that single out a number that is not negative, and an exponent: the
-- number is @0.d1d2...@ times the base to that power.
--
-- The runtime is faster, but may give digits exactly half way to the next number, which Haskell
-- never does. That needs neighbours at least 2 apart, so larger numbers go the slow way.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10, e <= 0, Just double <- asDouble x = shortestDecimal (floatDigits x) double
  | otherwise = exactDigits base (floatRadix x) (floatDigits x) (fst (floatRange x)) m e
  where (m, e) = decodeFloat x
{-# NOINLINE floatToDigits #-}

shortestDecimal :: Int -> Double -> ([Int], Int)
shortestDecimal precision x = runIO $
  newBytes 32 `bindIO` \buffer ->
  runtimeShortest buffer precision x `bindIO` \e ->
  let from :: Int -> [Int]
      from i = let !digit = byteAt buffer i in if digit > 9 then [] else digit : from (i + 1)
   in returnIO (from 0, e)

foreign import prim "NewBytes" newBytes :: Int -> IO Bytes
foreign import ccall "dictum_shortest_digits" runtimeShortest :: Bytes -> Int -> Double -> IO Int

-- Burger and Dybvig's free-format algorithm. The number is @value / scale@, and the points half way
-- to its neighbours are @above / scale@ and @below / scale@ away.
exactDigits :: Integer -> Integer -> Int -> Int -> Integer -> Int -> ([Int], Int)
exactDigits base radix precision lowestExponent normalised power = (digits, k)
  where
    lowest = lowestExponent - precision
    e = max lowest power
    m = normalised `quot` radix ^ (e - power)
    gap = if e > lowest && m == radix ^ (precision - 1) then radix else 1
    below = radix ^ max 0 e
    above = below * gap
    value = 2 * m * above
    scale = 2 * gap * radix ^ max 0 (negate e)
    up n = base ^ max 0 (n :: Int)
    estimate = floor (intToDouble (power + precision - 1) * logBase (real base) (real radix)) - 1
    real n = fromInteger n :: Double
    k = until (\n -> (value + above) * up (negate n) <= scale * up n) (+ 1) estimate
    divisor = scale * up k
    digits = next (value * up (negate k)) (above * up (negate k)) (below * up (negate k))
    next left high low
      | mayStop && (not mayRoundUp || 2 * rest < divisor) = [fromInteger digit]
      | mayRoundUp = [fromInteger digit + 1]
      | otherwise = fromInteger digit : next rest (high * base) (low * base)
      where
        (digit, rest) = quotRem (left * base) divisor
        mayStop = rest < low * base
        mayRoundUp = rest + high * base > divisor
