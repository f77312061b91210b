-- | Sources of random bits, and the standard one: SplitMix (Steele, Lea and Flood, "Fast splittable
-- pseudorandom number generators").
module Dictum.Random.Generator (StdGen, drawing, RandomGen (..), masked, mkStdGen) where

import Data.Bits
import Data.Word
import Dictum.DeepSeq.Class

-- | Converts a drawn value, strictly.
drawing :: (a -> b) -> (a, g) -> (b, g)
{-# INLINE drawing #-}
drawing f (x, g) = let !y = f x in (y, g)

-- | Pure generators of random bits.
class RandomGen g where
  -- | A number within 'genRange'.
  next :: g -> (Int, g)
  next = drawing fromIntegral . genWord64
  -- | The least and greatest results of 'next'.
  genRange :: g -> (Int, Int)
  genRange _ = (minBound, maxBound)
  -- | Eight bits.
  genWord8 :: g -> (Word8, g)
  genWord8 = drawing fromIntegral . genWord32
  -- | Sixteen bits.
  genWord16 :: g -> (Word16, g)
  genWord16 = drawing fromIntegral . genWord32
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
  genWord64 g = case genWord32 g of
    (low, h) -> drawing (\high -> fromIntegral high `shiftL` 32 .|. fromIntegral low) (genWord32 h)
  -- | A number from zero to a limit, by Lemire's multiplication.
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord32R limit g = case genWord32 g of
    (x, h)
      | limit == maxBound -> (x, h)
      | fromIntegral scaled < negate count `rem` count -> genWord32R limit h
      | otherwise -> (fromIntegral (scaled `shiftR` 32), h)
      where
        count = limit + 1
        scaled = fromIntegral x * fromIntegral count :: Word64
  -- | A number from zero to a limit.
  genWord64R :: Word64 -> g -> (Word64, g)
  genWord64R = masked genWord64
  -- | Two independent generators.
  split :: g -> (g, g)

-- | Draws as many bits as a limit has, until they do not exceed it.
masked :: (g -> (Word64, g)) -> Word64 -> g -> (Word64, g)
{-# INLINE masked #-}
masked draw limit = go
  where
    mask = maxBound `unsafeShiftR` countLeadingZeros (limit .|. 1)
    go g = case draw g of (x, h) -> let !y = x .&. mask in if y > limit then go h else (y, h)

-- | The standard generator: a counter, and the odd step by which it advances.
data StdGen = StdGen !Word64 !Word64
  deriving (Eq)

instance Show StdGen where
  showsPrec precedence (StdGen seed step) =
    showParen (precedence > 10)
      (showString ("StdGen {unStdGen = SMGen " ++ show seed ++ " " ++ show step ++ "}"))

instance NFData StdGen where
  rnf g = g `seq` ()

instance RandomGen StdGen where
  genWord64 (StdGen seed step) =
    let !x = mix (seed + step); !g = StdGen (seed + step) step in (x, g)
  genWord32 g = case genWord64 g of (x, h) -> let !low = fromIntegral x in (low, h)
  split (StdGen seed step) =
    (StdGen (seed + 2 * step) step, StdGen (mix (seed + step)) (stepFrom (seed + 2 * step)))

-- | The generator for a seed.
mkStdGen :: Int -> StdGen
mkStdGen seed = StdGen (mix (fromIntegral seed)) (stepFrom (fromIntegral seed + 0x9E3779B97F4A7C15))

foldBy :: Int -> Word64 -> Word64
foldBy bits x = x `xor` (x `unsafeShiftR` bits)

mix :: Word64 -> Word64
mix x = foldBy 33 (0xC4CEB9FE1A85EC53 * foldBy 33 (0xFF51AFD7ED558CCD * foldBy 33 x))

-- | An odd step whose bits change often enough to mix well.
stepFrom :: Word64 -> Word64
stepFrom x = if popCount (foldBy 1 step) >= 24 then step else step `xor` 0xAAAAAAAAAAAAAAAA
  where
    step = foldBy 31 (0x94D049BB133111EB * foldBy 27 (0xBF58476D1CE4E5B9 * foldBy 30 x)) .|. 1
