-- | Values that differ from all others.
module Data.Unique (Unique, newUnique, hashUnique) where

import Data.IORef
import System.IO.Unsafe

-- | A value that can only be compared.
newtype Unique = Unique Int
  deriving (Eq, Ord)

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)
{-# NOINLINE counter #-}

-- | A value unlike any made before.
newUnique :: IO Unique
newUnique = atomicModifyIORef' counter (\n -> (n + 1, Unique (n + 1)))

-- | A number for a value.
hashUnique :: Unique -> Int
hashUnique (Unique n) = n
