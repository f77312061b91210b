{-# LANGUAGE DefaultSignatures #-}

-- | Pure pseudo-random numbers. A seed gives the same numbers as in version 1.2.1 of the random
-- package.
module System.Random (
  RandomGen (..), StdGen, mkStdGen, Uniform, UniformRange,
  uniform, uniformR, Random (..), initStdGen, getStdGen, setStdGen, newStdGen, getStdRandom,
  randomRIO, randomIO, genByteString,
) where

import Control.Monad.IO.Class
import Data.Bits (shiftR)
import Data.IORef
import Data.Int
import Data.Tuple (swap)
import Data.Word
import Dictum.ByteString.Type (ByteString)
import Dictum.Memory (MutableBytes, RealWorld, newBytes, readBytes, stToIO, unsafePerformIO)
import Dictum.Random.Generator
import Dictum.Random.Uniform
import GHC.IsList (fromList)

-- | Any value of a type, and the next generator.
uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform = anyValue

-- | A value between two others, both included, and the next generator.
uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR = valueIn

-- | Types whose values can be drawn at random.
class Random a where
  -- | A value between two others, both included.
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  default randomR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
  randomR = valueIn
  -- | Any value of a bounded type, an 'Integer' the size of an 'Int', or a fraction from zero to
  -- one.
  random :: RandomGen g => g -> (a, g)
  default random :: (RandomGen g, Uniform a) => g -> (a, g)
  random = anyValue
  -- | The results of 'randomR' without end.
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomRs range = draws (randomR range)
  -- | The results of 'random' without end.
  randoms :: RandomGen g => g -> [a]
  randoms = draws random

draws :: (g -> (a, g)) -> g -> [a]
{-# INLINE draws #-}
draws draw = go
  where
    go g = case draw g of (!x, h) -> x : go h

instance Random Bool
instance Random Char
instance Random Int
instance Random Int8
instance Random Int16
instance Random Int32
instance Random Int64
instance Random Word
instance Random Word8
instance Random Word16
instance Random Word32
instance Random Word64

instance Random Integer where
  random g = drawing toInteger (anyValue g `asTypeOf` (0 :: Int, g))

instance Random Double where
  random = drawing (1 -) . unitDouble

instance Random Float where
  random = drawing (1 -) . unitFloat

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (c, d)) g = case randomR (a, c) g of (x, h) -> drawing (x,) (randomR (b, d) h)
  random g = case random g of (x, h) -> drawing (x,) (random h)

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR ((a, b, c), (d, e, f)) =
    drawing (\((x, y), z) -> (x, y, z)) . randomR (((a, b), c), ((d, e), f))
  random = drawing (\((x, y), z) -> (x, y, z)) . random

foreign import ccall "getentropy" getEntropy :: MutableBytes RealWorld -> Word -> IO Int32

-- | A generator seeded by the operating system.
initStdGen :: MonadIO m => m StdGen
initStdGen = liftIO $ do
  seed <- stToIO (newBytes 8)
  status <- getEntropy seed 8
  if status == 0
    then mkStdGen <$> stToIO (readBytes seed 0)
    else ioError (userError "initStdGen: no entropy")

global :: IORef StdGen
{-# NOINLINE global #-}
global = unsafePerformIO (initStdGen >>= newIORef)

-- | The global generator.
getStdGen :: MonadIO m => m StdGen
getStdGen = liftIO (readIORef global)

-- | Replaces the global generator.
setStdGen :: MonadIO m => StdGen -> m ()
setStdGen = liftIO . writeIORef global

-- | Splits a generator off the global one.
newStdGen :: MonadIO m => m StdGen
newStdGen = getStdRandom (swap . split)

-- | Draws from the global generator.
getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom draw = liftIO (atomicModifyIORef' global (swap . draw))

-- | 'randomR' with the global generator.
randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO = getStdRandom . randomR

-- | 'random' with the global generator.
randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

-- | So many random bytes.
genByteString :: RandomGen g => Int -> g -> (ByteString, g)
genByteString count = go [] count
  where
    go earlier left g
      | left <= 0 = (fromList (take count (concatMap bytes (reverse earlier))), g)
      | (word, h) <- genWord64 g = go (word : earlier) (left - 8) h
    bytes word = [fromIntegral (word `shiftR` bits) | bits <- [0, 8 .. 56]]
