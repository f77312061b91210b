-- | Asking for a garbage collection.
module System.Mem (performGC, performMajorGC, performMinorGC) where

-- | Collects the whole heap now.
foreign import prim "Collect" performGC :: IO ()

-- | The same as 'performGC'.
performMajorGC :: IO ()
performMajorGC = performGC

-- | Collects at least the young part of the heap now.
performMinorGC :: IO ()
performMinorGC = performGC
