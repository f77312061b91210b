-- | The standard generator, SplitMix (Steele, Lea and Flood, "Fast splittable pseudorandom number
-- generators"), and the global one.
module Dictum.Random.Generator (StdGen, mkStdGen, initStdGen, global) where

import Control.Monad.IO.Class
import Data.Bits
import Data.IORef
import Data.Int (Int32)
import Data.Word
import Dictum.DeepSeq.Class
import Dictum.Memory (MutableBytes, RealWorld, newBytes, readBytes, stToIO, unsafePerformIO)
import Dictum.Random.Source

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

foreign import ccall "getentropy" getEntropy :: MutableBytes RealWorld -> Word -> IO Int32

-- | A generator seeded by the operating system.
initStdGen :: MonadIO m => m StdGen
initStdGen = liftIO $ do
  seed <- stToIO (newBytes 8)
  status <- getEntropy seed 8
  if status == 0
    then mkStdGen <$> stToIO (readBytes seed 0)
    else ioError (userError "initStdGen: no entropy")

-- | The generator that is used when none is named.
global :: IORef StdGen
{-# NOINLINE global #-}
global = unsafePerformIO (initStdGen >>= newIORef)
