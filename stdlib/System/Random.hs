{-# LANGUAGE DefaultSignatures #-}

-- | Pure pseudo-random numbers. A seed gives the same numbers as in version 1.2.1 of the random
-- package.
module System.Random (
  RandomGen (..), StdGen, mkStdGen, Uniform, UniformRange, Finite,
  uniform, uniformR, Random (..), initStdGen, getStdGen, setStdGen, newStdGen, getStdRandom,
  randomRIO, randomIO, genByteString,
) where

import Control.Monad.IO.Class
import Data.Bifunctor (first)
import Data.ByteString.Short (fromShort)
import Data.IORef
import Data.Int
import Data.Tuple (swap)
import Data.Word
import Dictum.Base (build)
import Dictum.ByteString.Type (ByteString)
import Dictum.Random.Finite (Finite)
import Dictum.Random.Generator
import Dictum.Random.Source
import Dictum.Random.Uniform
import Foreign.C.Types

-- | Any value of a type, and the next generator.
uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform = draw (uniformM Pure)

-- | A value between two others, both included, and the next generator.
uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR range = draw (uniformRM range Pure)

-- | Types whose values can be drawn at random.
class Random a where
  -- | A value between two others, both included.
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  default randomR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
  randomR = uniformR
  -- | Any value of a bounded type, an 'Integer' the size of an 'Int', or a fraction from zero to
  -- one.
  random :: RandomGen g => g -> (a, g)
  default random :: (RandomGen g, Uniform a) => g -> (a, g)
  random = uniform
  -- | The results of 'randomR' without end.
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomRs range = draws (randomR range)
  -- | The results of 'random' without end.
  randoms :: RandomGen g => g -> [a]
  randoms = draws random

draws :: (g -> (a, g)) -> g -> [a]
{-# INLINE draws #-}
draws step start =
  build (\cons _ -> let go g = case step g of (!x, h) -> cons x (go h) in go start)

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
instance Random CChar
instance Random CUChar
instance Random CShort
instance Random CUShort
instance Random CInt
instance Random CUInt
instance Random CLong
instance Random CULong
instance Random CLLong
instance Random CULLong
instance Random CSize

instance Random Integer where
  random = draw (toInteger @Int <$> uniformM Pure)

instance Random Double where
  random = draw ((1 -) <$> uniformDouble01M Pure)

instance Random Float where
  random = draw ((1 -) <$> uniformFloat01M Pure)

deriving instance Random CDouble
deriving instance Random CFloat

instance (Random a, Random b) => Random (a, b) where
  randomR ((a, b), (c, d)) g = case randomR (a, c) g of (x, h) -> first (x,) (randomR (b, d) h)
  random g = case random g of (x, h) -> first (x,) (random h)

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR (low, high) = first flatten . randomR (nest low, nest high)
    where
      nest (a, b, c) = ((a, b), c)
  random = first flatten . random

instance (Random a, Random b, Random c, Random d) => Random (a, b, c, d) where
  randomR (low, high) = first flatten4 . randomR (nest low, nest high)
    where
      nest (a, b, c, d) = ((a, b), (c, d))
  random = first flatten4 . random

flatten :: ((a, b), c) -> (a, b, c)
flatten ((a, b), c) = (a, b, c)

flatten4 :: ((a, b), (c, d)) -> (a, b, c, d)
flatten4 ((a, b), (c, d)) = (a, b, c, d)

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
getStdRandom step = liftIO (atomicModifyIORef' global (swap . step))

-- | 'randomR' with the global generator.
randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO = getStdRandom . randomR

-- | 'random' with the global generator.
randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

-- | So many random bytes.
genByteString :: RandomGen g => Int -> g -> (ByteString, g)
genByteString count g = case genShortByteString count g of (bytes, h) -> (fromShort bytes, h)
