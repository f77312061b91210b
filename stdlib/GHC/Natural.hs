-- | 'Natural' with its conversions by name.
module GHC.Natural
  ( Natural, minusNaturalMaybe, naturalToInteger, naturalFromInteger, powModNatural
  ) where

import Numeric.Natural

-- | The same number.
naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

-- | The same number, which must not be negative.
naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

-- | A base to a power, modulo a number.
powModNatural :: Natural -> Natural -> Natural -> Natural
powModNatural base power modulus = go (base `mod` modulus) power (1 `mod` modulus)
  where
    go !_ 0 !result = result
    go x n result = go (x * x `mod` modulus) (n `quot` 2) $
      if odd n then result * x `mod` modulus else result
