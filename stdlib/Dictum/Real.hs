{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes for division and conversion, with their instances for whole numbers and fractions.
module Dictum.Real
  ( -- * Classes
    Real (..), Integral (..), Fractional (..), RealFrac (..)
    -- * Functions
  , fromIntegral, realToFrac, even, odd, (^), (^^), gcd, lcm
    -- * Fractions
  , (%), numerator, denominator, reduce, decimalRational
    -- * Ranges of fractional numbers
  , numericEnumFrom, numericEnumFromThen, numericEnumFromTo, numericEnumFromThenTo
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Enum
import Dictum.Integer
import Dictum.Num
import Dictum.Primitive
import Dictum.Types

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %

-- | Numbers that are fractions.
class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  -- | Private to the library: see Note [Conversions without rules].
  asDouble :: a -> Maybe Double
  asDouble _ = Nothing
  {-# MINIMAL toRational #-}

-- | Whole numbers. 'quot' rounds toward zero and 'div' rounds down.
class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  -- | Private to the library: see Note [Conversions without rules].
  asMachineWord :: a -> Maybe Word
  quot a b = fst (quotRem a b)
  rem a b = snd (quotRem a b)
  div a b = fst (divMod a b)
  mod a b = snd (divMod a b)
  divMod a b = case quotRem a b of
    (q, r) -> if signum r == negate (signum b) then (q - 1, r + b) else (q, r)
  asMachineWord _ = Nothing
  {-# MINIMAL quotRem, toInteger #-}

-- | Numbers with division, whose values a literal with a point can stand for.
class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  -- | Private to the library: see Note [Conversions without rules].
  fromMachineDouble :: Double -> a
  a / b = a * recip b
  recip a = 1 / a
  fromMachineDouble x = fromRational (doubleToRational x)
  {-# MINIMAL fromRational, (recip | (/)) #-}

foreign import prim "Dictum.Float.doubleToRational" doubleToRational :: Double -> Rational

-- | Fractions that can be rounded. 'round' takes a half to the even side.
class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (n, r) ->
      let away = if r < 0 then n - 1 else n + 1
       in case compare (abs r) (fromRational (1 :% 2)) of
            LT -> n
            EQ -> if even n then n else away
            GT -> away
  ceiling x = case properFraction x of (n, r) -> if r > 0 then n + 1 else n
  floor x = case properFraction x of (n, r) -> if r < 0 then n - 1 else n
  {-# MINIMAL properFraction #-}

-- Note [Conversions without rules]
--
-- Core has no types, so no rule can say "'fromIntegral' from 'Int' to 'Double' is one instruction".
-- Instead the detour cancels after inlining: @toInteger@ makes a 'Small' and @fromInteger@ takes it
-- apart. Two detours do not cancel: a 'Word' may not be 'Small', and a 'Rational' has no NaN,
-- infinity or negative zero. For those the classes have private methods, whose defaults take the
-- detour and which the machine types override.

-- | A whole number as any other kind of number.
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = case asMachineWord n of
  Nothing -> fromInteger (toInteger n)
  Just word -> fromMachineWord word
{-# INLINE fromIntegral #-}

-- | A real number as any kind of fraction.
realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = case asDouble x of
  Nothing -> fromRational (toRational x)
  Just double -> fromMachineDouble double
{-# INLINE realToFrac #-}

-- | Whether two divides a number.
even :: Integral a => a -> Bool
even n = n `rem` 2 == 0
{-# INLINE even #-}

-- | Whether two does not divide a number.
odd :: Integral a => a -> Bool
odd n = not (even n)
{-# INLINE odd #-}

-- | A power that is not negative, by repeated squaring.
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n = case toInteger n of
  Small 2 -> x * x
  count -> power x count
{-# INLINE (^) #-}

power :: Num a => a -> Integer -> a
power base count = case count of
  Small n
    | n > 0 -> squaring (*) (\left -> andInt left 1 == 1) (== 1) (`shiftRightInt` 1) base n
    | n == 0 -> 1
  _ -> largePower (*) base count

largePower :: (a -> a -> a) -> a -> Integer -> a
largePower times base count
  | count < 0 = errorWithoutStackTrace "Negative exponent"
  | otherwise = squaring times (testBitInteger count) (== bitLength count - 1) (+ 1) base 0
{-# NOINLINE largePower #-}

-- Goes up the bits of an exponent, given whether a bit is set, whether it is the last, and the next.
squaring :: (a -> a -> a) -> (Int -> Bool) -> (Int -> Bool) -> (Int -> Int) -> a -> Int -> a
squaring times isSet isLast next = lowest
  where
    lowest x bit
      | isLast bit = x
      | isSet bit = higher (times x x) (next bit) x
      | otherwise = lowest (times x x) (next bit)
    higher x bit soFar
      | isLast bit = times x soFar
      | isSet bit = higher (times x x) (next bit) (times x soFar)
      | otherwise = higher (times x x) (next bit) soFar
{-# INLINE squaring #-}

-- | Any whole power.
(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then power x (toInteger n) else recip (power x (negate (toInteger n)))

-- | The greatest common divisor.
gcd :: Integral a => a -> a -> a
gcd a b = fromInteger (gcdInteger (toInteger a) (toInteger b))

-- | The least common multiple.
lcm :: Integral a => a -> a -> a
lcm a b = if b == 0 || a == 0 then 0 else abs ((a `quot` gcd a b) * b)

instance Real Int where
  toRational n = Small n :% 1

instance Integral Int where
  quot a b = checkedDivision a b (negateChecked a) (quotInt a b)
  rem a b = checkedDivision a b 0 (remInt a b)
  div a b = checkedDivision a b (negateChecked a) (divInt a b)
  mod a b = checkedDivision a b 0 (modInt a b)
  quotRem a b = checkedDivision a b (negateChecked a, 0) (withRemainder a b (quotInt a b))
  divMod a b = checkedDivision a b (negateChecked a, 0) (withRemainder a b (divInt a b))
  toInteger n = Small n
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE div #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

-- Chooses between the result for a divisor of -1, which the machine may trap on, and the usual one.
checkedDivision :: Int -> Int -> r -> r -> r
checkedDivision !_ divisor byMinusOne usual
  | divisor == 0 = divideByZero
  | divisor == -1 = byMinusOne
  | otherwise = usual
{-# INLINE checkedDivision #-}

negateChecked :: Int -> Int
negateChecked n = if n == minBound then overflow else negate n

withRemainder :: Int -> Int -> Int -> (Int, Int)
withRemainder a b !quotient = let !remainder = a - quotient * b in (quotient, remainder)
{-# INLINE withRemainder #-}

instance Real Word where
  toRational n = wordToInteger n :% 1

instance Integral Word where
  quot !a b = if b == 0 then divideByZero else quotWord a b
  rem !a b = if b == 0 then divideByZero else remWord a b
  div = quot
  mod = rem
  quotRem a b = let { !q = quot a b; !r = a - q * b } in (q, r)
  divMod = quotRem
  toInteger = wordToInteger
  asMachineWord = Just

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot !a b = unlessZero b (quotInteger a b)
  rem !a b = unlessZero b (remInteger a b)
  div !a b = unlessZero b (divInteger a b)
  mod !a b = unlessZero b (modInteger a b)
  quotRem !a b = unlessZero b (quotRemInteger a b)
  divMod !a b = unlessZero b (divModInteger a b)
  toInteger n = n

unlessZero :: Integer -> r -> r
unlessZero (Small 0) _ = divideByZero
unlessZero _ result = result
{-# INLINE unlessZero #-}

instance Real Natural where
  toRational (Natural n) = n :% 1

instance Integral Natural where
  quot (Natural a) (Natural b) = Natural (quot a b)
  rem (Natural a) (Natural b) = Natural (rem a b)
  div = quot
  mod = rem
  quotRem (Natural a) (Natural b) = case quotRem a b of (q, r) -> (Natural q, Natural r)
  divMod = quotRem
  toInteger (Natural n) = n

-- | The fraction of two whole numbers.
(%) :: Integral a => a -> a -> Ratio a
a % b = if b > 0 then reduce a b else reduce (a * signum b) (abs b)

-- | The fraction of a number and a positive one, in lowest terms.
reduce :: Integral a => a -> a -> Ratio a
reduce a b
  | b == 0 = raise zeroDenominatorException
  | otherwise = let divisor = gcd a b in (a `over` divisor) :% (b `over` divisor)

-- Takes out a common factor, which is most often 1.
over :: Integral a => a -> a -> a
over !n factor = if factor == 1 then n else n `quot` factor
{-# INLINE over #-}

foreign import prim "Dictum.Exception.zeroDenominatorException" zeroDenominatorException :: Raised

-- | A number times a power of ten.
decimalRational :: Integer -> Int -> Rational
decimalRational mantissa scale
  | scale >= 0 = (mantissa * 10 ^ scale) :% 1
  | otherwise = reduce mantissa (10 ^ negate scale)

-- | The top of a fraction in lowest terms, which carries the sign.
numerator :: Ratio a -> a
numerator (a :% _) = a

-- | The bottom of a fraction in lowest terms.
denominator :: Ratio a -> a
denominator (_ :% b) = b

instance Eq a => Eq (Ratio a) where
  (a :% b) == (c :% d) = a == c && b == d

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

-- Common factors are taken out before multiplying, which keeps each gcd small (Knuth, 4.5.1).
instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = addFractions (+) a b c d
  (a :% b) - (c :% d) = addFractions (-) a b c d
  (a :% b) * (c :% d) = ((a `over` g) * (c `over` h)) :% ((b `over` h) * (d `over` g))
    where
      g = gcd a d
      h = gcd c b
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

addFractions :: Integral a => (a -> a -> a) -> a -> a -> a -> a -> Ratio a
addFractions plus a b c d
  | common == 1 = ((a * d) `plus` (c * b)) :% (b * d)
  | otherwise = (top `over` further) :% (part * (d `over` further))
  where
    common = gcd b d
    part = b `quot` common
    top = (a * (d `quot` common)) `plus` (c * part)
    further = gcd top common

instance Integral a => Fractional (Ratio a) where
  x / y = x * recip y
  recip (a :% b)
    | a == 0 = raise zeroDenominatorException
    | a < 0 = negate b :% negate a
    | otherwise = b :% a
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (a :% b) = case quotRem a b of (q, r) -> (fromIntegral q, r :% b)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = fromInteger (truncate x)
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

-- | @[x ..]@ for fractions.
numericEnumFrom :: Fractional a => a -> [a]
numericEnumFrom first = stepsWhile (const True) (first +)
{-# INLINE numericEnumFrom #-}

-- | @[x, y ..]@ for fractions.
numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThen first second = stepsWhile (const True) (\k -> first + k * step)
  where step = second - first
{-# INLINE numericEnumFromThen #-}

-- | @[x .. z]@ for fractions, which goes up to a half past the limit.
numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
numericEnumFromTo first limit = stepsWhile (<= end) (first +)
  where end = limit + 1 / 2
{-# INLINE numericEnumFromTo #-}

-- | @[x, y .. z]@ for fractions, which goes up to half a step past the limit.
numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromThenTo first second limit = stepsWhile within (\k -> first + k * step)
  where
    step = second - first
    end = limit + step / 2
    within x = if second >= first then x <= end else x >= end
{-# INLINE numericEnumFromThenTo #-}

-- Each element is computed from its place, so that rounding errors do not add up.
stepsWhile :: Num a => (a -> Bool) -> (a -> a) -> [a]
stepsWhile within element = build (\cons nil ->
  let go !k = let !x = element k in if within x then cons x (go (k + 1)) else nil in go 0)
{-# INLINE stepsWhile #-}
