-- | Numbers, with the logarithms that only this module has.
module GHC.Num
  ( Num ((+), (-), (*), negate, abs, signum, fromInteger), subtract, Integer, Natural
  , integerLog2, integerLogBase, integerToInt, integerFromInt
  ) where

import Dictum.Integer
import Dictum.Types (Natural)

-- | The logarithm in base 2, rounded down. It is 0 below 1.
integerLog2 :: Integer -> Word
integerLog2 n = if n <= 0 then 0 else fromIntegral (bitLength n - 1)

-- | The logarithm in a base above 1, rounded down. It is 0 below 1.
integerLogBase :: Integer -> Integer -> Word
integerLogBase base n
  | base <= 1 = errorWithoutStackTrace "integerLogBase: the base must be above 1"
  | otherwise = fst (byPowers base)
  where
    -- How often a power of the base divides the number, and what is left.
    byPowers power
      | n < power = (0, n)
      | otherwise = case byPowers (power * power) of
          (count, left) | left < power -> (2 * count, left)
          (count, left) -> (2 * count + 1, left `quot` power)

-- | The same number.
integerFromInt :: Int -> Integer
integerFromInt = toInteger
