-- | Asking for a garbage collection, and counting what is allocated. There is one counter, which
-- all threads share.
module System.Mem (
  performGC, performMajorGC, performMinorGC, setAllocationCounter, getAllocationCounter,
  enableAllocationLimit, disableAllocationLimit,
) where

import Control.Monad (unless, when)
import Data.Int (Int64)
import Dictum.Exception.Handling (AllocationLimitExceeded (..))
import Dictum.Memory
import Dictum.Thread

-- | Collects the whole heap now.
foreign import prim "Collect" performGC :: IO ()

-- | The same as 'performGC'.
performMajorGC :: IO ()
performMajorGC = performGC

-- | Collects at least the young part of the heap now.
performMinorGC :: IO ()
performMinorGC = performGC

-- The total that will have been allocated when the counter reaches zero.
allowance :: IORef Int64
{-# NOINLINE allowance #-}
allowance = unsafePerformIO (newIORef 0)

-- The thread to stop when it does.
limited :: IORef (Maybe ThreadId)
{-# NOINLINE limited #-}
limited = unsafePerformIO (newIORef Nothing)

-- | Sets the counter, which falls by one for each byte that is allocated. This collects the heap.
setAllocationCounter :: Int64 -> IO ()
setAllocationCounter bytes = performGC >> allocatedBytes >>= writeIORef allowance . (+ bytes)

-- | The counter. This collects the heap.
getAllocationCounter :: IO Int64
getAllocationCounter = performGC >> counter

counter :: IO Int64
counter = (-) <$> readIORef allowance <*> allocatedBytes

-- | Throws 'AllocationLimitExceeded' to this thread soon after the counter falls below zero.
enableAllocationLimit :: IO ()
enableAllocationLimit = do
  isWatched <- (/= Nothing) <$> readIORef limited
  myThreadId >>= writeIORef limited . Just
  unless isWatched (() <$ forkIO watch)
  where
    watch = readIORef limited >>= mapM_ (\thread -> do
      left <- counter
      when (left < 0) (disableAllocationLimit >> throwTo thread AllocationLimitExceeded)
      when (left >= 0) (threadDelay 1000 >> watch))

-- | Undoes 'enableAllocationLimit'.
disableAllocationLimit :: IO ()
disableAllocationLimit = writeIORef limited Nothing

foreign import ccall "dictum_allocated_bytes" allocatedBytes :: IO Int64
