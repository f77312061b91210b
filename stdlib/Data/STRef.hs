-- | Mutable cells in a state thread.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Dictum.Memory

-- | Applies a function to what a cell holds, without evaluating the result.
modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef cell f = readSTRef cell >>= \x -> writeSTRef cell (f x)
{-# INLINE modifySTRef #-}

-- | Applies a function to what a cell holds, and evaluates the result.
modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef' cell f = readSTRef cell >>= \x -> writeSTRef cell $! f x
{-# INLINE modifySTRef' #-}
