{-# LANGUAGE DefaultSignatures #-}

-- | Turning random bits into values that are all equally likely.
module Dictum.Random.Uniform (
  Uniform (..), UniformRange (..), uniformViaFiniteM, uniformDouble01M, uniformFloat01M,
) where

import Control.Monad (foldM, liftM2, liftM3, liftM4, (<$!>))
import Data.Bits
import Data.Char (chr, ord)
import Data.Int
import Data.Word
import Dictum.Random.Finite
import Dictum.Random.Source
import Foreign.C.Types
import GHC.Generics
import Numeric.Natural (Natural)

-- | Types with finitely many values, any of which can be drawn. An instance needs only 'Generic'.
class Uniform a where
  -- | Any value.
  uniformM :: StatefulGen g m => g -> m a
  default uniformM :: (StatefulGen g m, Generic a, UniformRep (Rep a)) => g -> m a
  uniformM = fmap to . uniformRep

-- | Types whose values can be drawn from a range.
class UniformRange a where
  -- | A value between two others, both included.
  uniformRM :: StatefulGen g m => (a, a) -> g -> m a

class UniformRep f where
  uniformRep :: StatefulGen g m => g -> m (f p)

instance UniformRep U1 where
  uniformRep _ = pure U1

instance Uniform a => UniformRep (K1 i a) where
  uniformRep = fmap K1 . uniformM

instance UniformRep f => UniformRep (M1 i c f) where
  uniformRep = fmap M1 . uniformRep

instance (UniformRep f, UniformRep g) => UniformRep (f :*: g) where
  uniformRep g = liftM2 (:*:) (uniformRep g) (uniformRep g)

instance (FiniteRep f, FiniteRep g) => UniformRep (f :+: g) where
  uniformRep = byNumber

byNumber :: forall f g m p. (FiniteRep f, StatefulGen g m) => g -> m (f p)
byNumber = fmap select . upTo (count @f - 1)

-- | Any value, drawn all at once by its number rather than field by field.
uniformViaFiniteM :: (StatefulGen g m, Generic a, FiniteRep (Rep a)) => g -> m a
uniformViaFiniteM = fmap to . byNumber

-- | Draws from a range of a type of at most 64 bits, given how to draw its distance from the start.
offsetIn :: (Integral a, Monad m) => (Word64 -> m Word64) -> (a, a) -> m a
{-# INLINE offsetIn #-}
offsetIn distance (a, b) =
  (\n -> min a b + fromIntegral n) <$!> distance (fromIntegral (max a b) - fromIntegral (min a b))

byMasking, byMasking32, byScaling :: (Integral a, StatefulGen g m) => (a, a) -> g -> m a
{-# INLINE byMasking #-}
byMasking range@(a, b) g = if a == b then pure a else offsetIn (masked (uniformWord64 g)) range
byMasking32 range@(a, b) g =
  if a == b then pure a else offsetIn (masked (fromIntegral <$> uniformWord32 g)) range
byScaling range g = offsetIn (\n -> fromIntegral <$> uniformWord32R (fromIntegral n) g) range

instance Uniform ()

instance UniformRange () where
  uniformRM _ _ = pure ()

instance Uniform Bool where
  uniformM = fmap odd . uniformWord8

instance UniformRange Bool where
  uniformRM (a, b) g = if a == b then pure a else uniformM g

instance Uniform Char where
  uniformM = uniformRM (minBound, maxBound)

instance UniformRange Char where
  uniformRM (a, b) = fmap chr . byScaling (ord a, ord b)

instance UniformRange Integer where
  uniformRM (a, b) g = if a == b then pure a else (min a b +) <$!> upTo (abs (a - b)) g

instance UniformRange Natural where
  uniformRM (a, b) = fmap fromInteger . uniformRM (toInteger a, toInteger b)

-- | A number from zero to a limit. Past one word, this is Lemire's multiplication on many.
upTo :: StatefulGen g m => Integer -> g -> m Integer
upTo limit g
  | limit < bit 64 = toInteger <$> masked (uniformWord64 g) (fromInteger limit)
  | otherwise = attempt
  where
    bound = limit + 1
    places = takeWhile (> 0) (iterate (`shiftR` 64) bound)
    whole = bit (64 * length places)
    attempt = do
      x <- foldM (\high _ -> (high `shiftL` 64 .|.) . toInteger <$> uniformWord64 g) 0 places
      let (result, rest) = (x * bound) `quotRem` whole
      if rest < whole `rem` bound then attempt else pure result

-- | A number from zero to one, both included.
uniformDouble01M :: StatefulGen g m => g -> m Double
uniformDouble01M g = scale <$!> uniformWord64 g
  where
    scale x = (half (x `shiftR` 32) * 4294967296 + half x) / 18446744073709551616
    half x = fromIntegral (fromIntegral (x .&. 0xFFFFFFFF) :: Int)

-- | A number from zero to one, both included.
uniformFloat01M :: StatefulGen g m => g -> m Float
uniformFloat01M g = (\x -> fromIntegral x / 4294967295) <$!> uniformWord32 g

interpolate :: (RealFloat a, Monad m) => (a, a) -> m a -> m a
{-# INLINE interpolate #-}
interpolate (a, b) unit
  | a == b = pure a
  | isInfinite a || isInfinite b = pure (a + b)
  | otherwise = (\x -> x * a + (1 - x) * b) <$!> unit

instance UniformRange Double where
  uniformRM range = interpolate range . uniformDouble01M

instance UniformRange Float where
  uniformRM range = interpolate range . uniformFloat01M

instance UniformRange CDouble where
  uniformRM (CDouble a, CDouble b) = fmap CDouble . uniformRM (a, b)

instance UniformRange CFloat where
  uniformRM (CFloat a, CFloat b) = fmap CFloat . uniformRM (a, b)

instance (Uniform a, Uniform b) => Uniform (a, b) where
  uniformM g = liftM2 (,) (uniformM g) (uniformM g)

instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c) where
  uniformM g = liftM3 (,,) (uniformM g) (uniformM g) (uniformM g)

instance (Uniform a, Uniform b, Uniform c, Uniform d) => Uniform (a, b, c, d) where
  uniformM g = liftM4 (,,,) (uniformM g) (uniformM g) (uniformM g) (uniformM g)

instance (UniformRange a, UniformRange b) => UniformRange (a, b) where
  uniformRM ((a, b), (c, d)) g = liftM2 (,) (uniformRM (a, c) g) (uniformRM (b, d) g)

instance Uniform Int8 where uniformM = fmap fromIntegral . uniformWord8
instance Uniform Int16 where uniformM = fmap fromIntegral . uniformWord16
instance Uniform Int32 where uniformM = fmap fromIntegral . uniformWord32
instance Uniform Int64 where uniformM = fmap fromIntegral . uniformWord64
instance Uniform Int where uniformM = fmap fromIntegral . uniformWord64
instance Uniform Word8 where uniformM = fmap fromIntegral . uniformWord8
instance Uniform Word16 where uniformM = fmap fromIntegral . uniformWord16
instance Uniform Word32 where uniformM = fmap fromIntegral . uniformWord32
instance Uniform Word64 where uniformM = fmap fromIntegral . uniformWord64
instance Uniform Word where uniformM = fmap fromIntegral . uniformWord64
instance Uniform CChar where uniformM = fmap fromIntegral . uniformWord8
instance Uniform CUChar where uniformM = fmap fromIntegral . uniformWord8
instance Uniform CShort where uniformM = fmap fromIntegral . uniformWord16
instance Uniform CUShort where uniformM = fmap fromIntegral . uniformWord16
instance Uniform CInt where uniformM = fmap fromIntegral . uniformWord32
instance Uniform CUInt where uniformM = fmap fromIntegral . uniformWord32
instance Uniform CLong where uniformM = fmap fromIntegral . uniformWord64
instance Uniform CULong where uniformM = fmap fromIntegral . uniformWord64
instance Uniform CLLong where uniformM = fmap fromIntegral . uniformWord64
instance Uniform CULLong where uniformM = fmap fromIntegral . uniformWord64
instance Uniform CSize where uniformM = fmap fromIntegral . uniformWord64

instance UniformRange Int8 where uniformRM = byMasking32
instance UniformRange Int16 where uniformRM = byMasking32
instance UniformRange Int32 where uniformRM = byMasking32
instance UniformRange Int64 where uniformRM = byMasking
instance UniformRange Int where uniformRM = byMasking
instance UniformRange Word8 where uniformRM = byScaling
instance UniformRange Word16 where uniformRM = byScaling
instance UniformRange Word32 where uniformRM = byScaling
instance UniformRange Word64 where uniformRM = byMasking
instance UniformRange Word where uniformRM = byMasking
instance UniformRange CChar where uniformRM = byMasking32
instance UniformRange CUChar where uniformRM = byScaling
instance UniformRange CShort where uniformRM = byMasking32
instance UniformRange CUShort where uniformRM = byScaling
instance UniformRange CInt where uniformRM = byMasking32
instance UniformRange CUInt where uniformRM = byScaling
instance UniformRange CLong where uniformRM = byMasking
instance UniformRange CULong where uniformRM = byMasking
instance UniformRange CLLong where uniformRM = byMasking
instance UniformRange CULLong where uniformRM = byMasking
instance UniformRange CSize where uniformRM = byMasking
