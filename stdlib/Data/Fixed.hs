{-# LANGUAGE DataKinds, UndecidableInstances #-}

-- | Numbers with a fixed count of decimals, and whole division of any real numbers.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List (dropWhileEnd)
import Dictum.Read
import Dictum.Read.Lexer
import GHC.TypeLits (KnownNat, natVal)

-- | The quotient, rounded down.
div' :: (Real a, Integral b) => a -> a -> b
div' a b = floor (toRational a / toRational b)

-- | What 'div'' leaves.
mod' :: Real a => a -> a -> a
mod' a b = a - fromInteger (div' a b) * b

-- | 'div'' and 'mod'' at once.
divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' a b = let quotient = div' a b in (quotient, a - fromIntegral quotient * b)

-- | A whole number of the smallest steps of a resolution.
newtype Fixed a = MkFixed Integer
  deriving (Eq, Ord, Enum)

-- | Types that stand for the number of steps in 1.
class HasResolution a where
  resolution :: proxy a -> Integer

instance KnownNat n => HasResolution n where
  resolution = natVal

steps :: Fixed a -> Integer
steps (MkFixed n) = n

-- A number from its steps, given the resolution.
scaled :: HasResolution a => (Integer -> Integer) -> Fixed a
scaled count = result where result = MkFixed (count (resolution result))

instance HasResolution a => Num (Fixed a) where
  a + b = MkFixed (steps a + steps b)
  a - b = MkFixed (steps a - steps b)
  a * b = scaled (div (steps a * steps b))
  negate a = MkFixed (negate (steps a))
  abs a = MkFixed (abs (steps a))
  signum a = fromInteger (signum (steps a))
  fromInteger n = scaled (* n)

instance HasResolution a => Real (Fixed a) where
  toRational a = fromInteger (steps a) / fromInteger (resolution a)

instance HasResolution a => Fractional (Fixed a) where
  a / b = scaled (\one -> steps a * one `div` steps b)
  fromRational r = scaled (\one -> floor (r * fromInteger one))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction a =
    let whole = steps a `quot` resolution a in (fromInteger whole, a - fromInteger whole)

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence a = showParen (precedence > 6 && a < 0) (showString (showFixed False a))

instance HasResolution a => Read (Fixed a) where
  readPrec = readNumber $ \found -> case found of
    Number number -> pure (fromRational (numberToRational number))
    _ -> fail "not a number"

-- | A number with all its decimals, or without the zeros at the end if the flag is set.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed chop a
  | a < 0 = '-' : showFixed chop (negate a)
  | otherwise = show whole ++ if null decimals then "" else '.' : decimals
  where
    one = resolution a
    (whole, fraction) = steps a `divMod` one
    unit = until (>= one) (* 10) 1
    allDecimals = drop 1 (show (unit + (fraction * unit + one - 1) `div` one))
    decimals = if chop then dropWhileEnd (== '0') allDecimals else allDecimals

-- | The resolution of 'Uni'.
data E0

instance HasResolution E0 where
  resolution _ = 1

-- | No decimals.
type Uni = Fixed E0

-- | The resolution of 'Deci'.
data E1

instance HasResolution E1 where
  resolution _ = 10

-- | One decimal.
type Deci = Fixed E1

-- | The resolution of 'Centi'.
data E2

instance HasResolution E2 where
  resolution _ = 100

-- | Two decimals.
type Centi = Fixed E2

-- | The resolution of 'Milli'.
data E3

instance HasResolution E3 where
  resolution _ = 1000

-- | Three decimals.
type Milli = Fixed E3

-- | The resolution of 'Micro'.
data E6

instance HasResolution E6 where
  resolution _ = 1000000

-- | Six decimals.
type Micro = Fixed E6

-- | The resolution of 'Nano'.
data E9

instance HasResolution E9 where
  resolution _ = 1000000000

-- | Nine decimals.
type Nano = Fixed E9

-- | The resolution of 'Pico'.
data E12

instance HasResolution E12 where
  resolution _ = 1000000000000

-- | Twelve decimals.
type Pico = Fixed E12
