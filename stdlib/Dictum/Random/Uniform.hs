-- | Turning random bits into values that are all equally likely.
module Dictum.Random.Uniform (Uniform (..), UniformRange (..), unitDouble, unitFloat) where

import Data.Bits
import Data.Char (chr, ord)
import Data.Int
import Data.Word
import Dictum.Random.Generator
import Numeric.Natural (Natural)

-- | Types with finitely many values, any of which can be drawn.
class Uniform a where
  -- | What 'System.Random.uniform' does.
  anyValue :: RandomGen g => g -> (a, g)

-- | Types whose values can be drawn from a range.
class UniformRange a where
  -- | What 'System.Random.uniformR' does.
  valueIn :: RandomGen g => (a, a) -> g -> (a, g)

-- | Draws from a range of a type of at most 64 bits, given how to draw its distance from the start.
offsetIn :: Integral a => (Word64 -> g -> (Word64, g)) -> (a, a) -> g -> (a, g)
{-# INLINE offsetIn #-}
offsetIn draw (a, b) g = case draw (fromIntegral (max a b) - fromIntegral (min a b)) g of
  (offset, h) -> let !x = min a b + fromIntegral offset in (x, h)

byMasking :: (Integral a, RandomGen g) => (a, a) -> g -> (a, g)
{-# INLINE byMasking #-}
byMasking range@(a, b) g = if a == b then (a, g) else offsetIn (masked genWord64) range g

byMasking32 :: (Integral a, RandomGen g) => (a, a) -> g -> (a, g)
byMasking32 range@(a, b) g =
  if a == b then (a, g) else offsetIn (masked (drawing fromIntegral . genWord32)) range g

byScaling :: (Integral a, RandomGen g) => (a, a) -> g -> (a, g)
byScaling = offsetIn (\limit -> drawing fromIntegral . genWord32R (fromIntegral limit))

instance Uniform Bool where
  anyValue = drawing odd . genWord8

instance UniformRange Bool where
  valueIn (a, b) g = if a == b then (a, g) else anyValue g

instance Uniform Char where
  anyValue = valueIn (minBound, maxBound)

instance UniformRange Char where
  valueIn (a, b) = drawing chr . byScaling (ord a, ord b)

instance UniformRange Integer where
  valueIn (a, b) g
    | a == b = (a, g)
    | limit < bit 64 = drawing ((min a b +) . toInteger) (masked genWord64 (fromInteger limit) g)
    | otherwise = drawing (min a b +) (below (limit + 1) g)
    where
      limit = abs (a - b)

instance UniformRange Natural where
  valueIn (a, b) = drawing fromInteger . valueIn (toInteger a, toInteger b)

-- | Lemire's multiplication, on as many words as the bound has.
below :: RandomGen g => Integer -> g -> (Integer, g)
below bound = attempt
  where
    count = length (takeWhile (> 0) (iterate (`shiftR` 64) bound))
    whole = bit (64 * count)
    attempt g = case iterate another (0, g) !! count of
      (x, h) -> case (x * bound) `quotRem` whole of
        (result, rest) -> if rest < whole `rem` bound then attempt h else (result, h)
    another (x, g) = drawing (\word -> x `shiftL` 64 .|. toInteger word) (genWord64 g)

-- | A number from zero to one.
unitDouble :: RandomGen g => g -> (Double, g)
unitDouble =
  drawing (\x -> (half (x `shiftR` 32) * 4294967296 + half x) / 18446744073709551615) . genWord64
  where
    half x = fromIntegral (fromIntegral (x .&. 0xFFFFFFFF) :: Int)

-- | A number from zero to one.
unitFloat :: RandomGen g => g -> (Float, g)
unitFloat = drawing (\x -> fromIntegral x / 4294967295) . genWord32

interpolate :: RealFloat a => (g -> (a, g)) -> (a, a) -> g -> (a, g)
interpolate unit (a, b) g
  | a == b = (a, g)
  | isInfinite a || isInfinite b = (a + b, g)
  | otherwise = drawing (\x -> x * a + (1 - x) * b) (unit g)

instance UniformRange Double where
  valueIn = interpolate unitDouble

instance UniformRange Float where
  valueIn = interpolate unitFloat

instance (Uniform a, Uniform b) => Uniform (a, b) where
  anyValue g = case anyValue g of (x, h) -> drawing (x,) (anyValue h)

instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c) where
  anyValue = drawing (\((x, y), z) -> (x, y, z)) . anyValue

instance Uniform Int where anyValue = drawing fromIntegral . genWord64
instance Uniform Int8 where anyValue = drawing fromIntegral . genWord8
instance Uniform Int16 where anyValue = drawing fromIntegral . genWord16
instance Uniform Int32 where anyValue = drawing fromIntegral . genWord32
instance Uniform Int64 where anyValue = drawing fromIntegral . genWord64
instance Uniform Word where anyValue = drawing fromIntegral . genWord64
instance Uniform Word8 where anyValue = genWord8
instance Uniform Word16 where anyValue = genWord16
instance Uniform Word32 where anyValue = genWord32
instance Uniform Word64 where anyValue = genWord64

instance UniformRange Int where valueIn = byMasking
instance UniformRange Int8 where valueIn = byMasking32
instance UniformRange Int16 where valueIn = byMasking32
instance UniformRange Int32 where valueIn = byMasking32
instance UniformRange Int64 where valueIn = byMasking
instance UniformRange Word where valueIn = byMasking
instance UniformRange Word8 where valueIn = byScaling
instance UniformRange Word16 where valueIn = byScaling
instance UniformRange Word32 where valueIn = byScaling
instance UniformRange Word64 where valueIn = byMasking
