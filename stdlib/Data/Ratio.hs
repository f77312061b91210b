-- | Fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Dictum.Real
import Dictum.Types

-- | The simplest fraction within a distance of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance = simplest (toRational x - margin) (toRational x + margin)
  where margin = abs (toRational distance)

-- Follows the continued fractions of the two ends until they part.
simplest :: Rational -> Rational -> Rational
simplest low high
  | low <= 0 && high >= 0 = 0
  | high < 0 = negate (simplest (negate high) (negate low))
  | whole == low = whole
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplest (recip (high - whole)) (recip (low - whole)))
  where whole = fromInteger (floor low)
