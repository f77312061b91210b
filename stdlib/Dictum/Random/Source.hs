-- | Sources of random bits: pure ones, those that run in a monad, and the way between them.
module Dictum.Random.Source (
  RandomGen (..), StatefulGen (..), Pure (..), Draw, draw, masked, packWords,
) where

import Control.Monad (ap, replicateM)
import Data.Bits
import Data.ByteString.Short (ShortByteString, pack)
import Data.Word

-- | Pure generators of random bits.
class RandomGen g where
  -- | A number within 'genRange'.
  next :: g -> (Int, g)
  next = draw (fromIntegral <$> uniformWord64 Pure)
  -- | The least and greatest results of 'next'.
  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)
  -- | Eight bits.
  genWord8 :: g -> (Word8, g)
  genWord8 = draw (fromIntegral <$> uniformWord32 Pure)
  -- | Sixteen bits.
  genWord16 :: g -> (Word16, g)
  genWord16 = draw (fromIntegral <$> uniformWord32 Pure)
  -- | Thirty-two bits.
  genWord32 :: g -> (Word32, g)
  genWord32 = gather 1 0
    where
      -- Takes digits from 'next' until they span so much more than 32 bits that the bias is slight.
      gather reach n g
        | reach >= bit 42 = (fromInteger n, g)
        | (low, high) <- genRange g, (x, h) <- next g, base <- toInteger high - toInteger low + 1 =
            gather (reach * base) (n * base + toInteger x - toInteger low) h
  -- | Sixty-four bits.
  genWord64 :: g -> (Word64, g)
  genWord64 = draw (joined (uniformWord32 Pure))
  -- | A number from zero to a limit.
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord32R limit = draw (scaled (uniformWord32 Pure) limit)
  -- | A number from zero to a limit.
  genWord64R :: Word64 -> g -> (Word64, g)
  genWord64R limit = draw (masked (uniformWord64 Pure) limit)
  -- | So many bytes.
  genShortByteString :: Int -> g -> (ShortByteString, g)
  genShortByteString count = draw (packWords count (uniformWord64 Pure))
  -- | Two independent generators.
  split :: g -> (g, g)

-- | Generators that change as they are used, in the monad @m@.
class Monad m => StatefulGen g m where
  -- | Eight bits.
  uniformWord8 :: g -> m Word8
  uniformWord8 = fmap fromIntegral . uniformWord32
  -- | Sixteen bits.
  uniformWord16 :: g -> m Word16
  uniformWord16 = fmap fromIntegral . uniformWord32
  -- | Thirty-two bits.
  uniformWord32 :: g -> m Word32
  uniformWord32 = fmap fromIntegral . uniformWord64
  -- | Sixty-four bits.
  uniformWord64 :: g -> m Word64
  uniformWord64 = joined . uniformWord32
  -- | A number from zero to a limit.
  uniformWord32R :: Word32 -> g -> m Word32
  uniformWord32R limit g = scaled (uniformWord32 g) limit
  -- | A number from zero to a limit.
  uniformWord64R :: Word64 -> g -> m Word64
  uniformWord64R limit g = masked (uniformWord64 g) limit
  -- | So many bytes.
  uniformShortByteString :: Int -> g -> m ShortByteString
  uniformShortByteString count = packWords count . uniformWord64
  {-# MINIMAL uniformWord32 | uniformWord64 #-}

-- | Passes a pure generator along, and evaluates each value that is drawn.
newtype Draw g a = Draw (g -> (a, g))

-- | The value that is drawn, and the next generator.
draw :: Draw g a -> g -> (a, g)
draw (Draw f) = f

instance Functor (Draw g) where
  fmap f m = m >>= pure . f

instance Applicative (Draw g) where
  pure x = Draw (\g -> x `seq` (x, g))
  (<*>) = ap

instance Monad (Draw g) where
  {-# INLINE (>>=) #-}
  m >>= k = Draw (\g -> case draw m g of (x, h) -> draw (k x) h)

-- | Stands for the generator that 'Draw' passes along.
data Pure = Pure

instance RandomGen g => StatefulGen Pure (Draw g) where
  uniformWord8 _ = Draw genWord8
  uniformWord16 _ = Draw genWord16
  uniformWord32 _ = Draw genWord32
  uniformWord64 _ = Draw genWord64
  uniformWord32R limit _ = Draw (genWord32R limit)
  uniformWord64R limit _ = Draw (genWord64R limit)

joined :: Monad m => m Word32 -> m Word64
joined half = do
  low <- half
  high <- half
  pure (fromIntegral high `shiftL` 32 .|. fromIntegral low)

-- | A number from zero to a limit, by Lemire's multiplication.
scaled :: Monad m => m Word32 -> Word32 -> m Word32
{-# INLINE scaled #-}
scaled word limit = if limit == maxBound then word else go
  where
    count = limit + 1
    go = word >>= \x ->
      let wide = fromIntegral x * fromIntegral count :: Word64
       in if fromIntegral wide < negate count `rem` count
            then go
            else pure $! fromIntegral (wide `shiftR` 32)

-- | Draws as many bits as a limit has, until they do not exceed it.
masked :: Monad m => m Word64 -> Word64 -> m Word64
{-# INLINE masked #-}
masked word !limit = go
  where
    !mask = maxBound `unsafeShiftR` countLeadingZeros (limit .|. 1)
    go = word >>= \x -> let !y = x .&. mask in if y > limit then go else pure y

-- | So many bytes, taken from words lowest first.
packWords :: Monad m => Int -> m Word64 -> m ShortByteString
packWords count word = pack . take count . concatMap bytes <$> replicateM ((count + 7) `div` 8) word
  where
    bytes x = [fromIntegral (x `shiftR` bits) | bits <- [0, 8 .. 56]]
