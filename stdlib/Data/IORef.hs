-- | Mutable cells in 'IO'.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  , mkWeakIORef
  ) where

import Dictum.Memory
import Dictum.Primitive (evaluate)
import System.Mem.Weak

-- | Applies a function to what a cell holds, without evaluating the result.
modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef cell f = readIORef cell >>= \x -> writeIORef cell (f x)
{-# INLINE modifyIORef #-}

-- | Applies a function to what a cell holds, and evaluates the result.
modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' cell f = readIORef cell >>= \x -> writeIORef cell $! f x
{-# INLINE modifyIORef' #-}

-- | Replaces what a cell holds with the first of a function's results and gives the second, with no
-- other thread coming between.
atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef cell f = exchange cell f >>= \(_, result) -> pure result

-- | An 'atomicModifyIORef' that evaluates both results.
atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' cell f = exchange cell f >>= \(new, result) -> evaluate new >> evaluate result

-- Threads switch only when they allocate, so everything is allocated before the cell is read.
exchange :: IORef a -> (a -> (a, b)) -> IO (a, b)
exchange cell f = do
  old <- readIORef cell >>= newIORef
  results <- unsafeInterleaveIO (fmap f (readIORef old))
  results <$ swapIn cell old (fst results)

swapIn :: IORef a -> IORef a -> a -> IO ()
swapIn !cell !old new = readIORef cell >>= writeIORef old >> writeIORef cell new
{-# NOINLINE swapIn #-}

-- | The same as 'writeIORef', since threads share one processor.
atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef

-- | A weak pointer, with its finalizer.
mkWeakIORef :: IORef a -> IO () -> IO (Weak (IORef a))
mkWeakIORef x = mkWeakPtr x . Just
