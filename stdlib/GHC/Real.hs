-- | Division and fractions, with the constructor of 'Ratio'.
module GHC.Real
  ( Real (toRational), Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational), RealFrac (..), Ratio (..), Rational
  , fromIntegral, realToFrac, even, odd, (^), (^^), gcd, lcm, (%), numerator, denominator, reduce
  , infinity, notANumber, numericEnumFrom, numericEnumFromThen, numericEnumFromTo
  , numericEnumFromThenTo
  ) where

import Dictum.Real
import Dictum.Types

-- | Fractions that convert to the floating-point values of these names.
infinity, notANumber :: Rational
infinity = 1 :% 0
notANumber = 0 :% 0
