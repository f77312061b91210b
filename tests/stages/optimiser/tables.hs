-- RUN: dump optimised FILE
module Tables (steps) where

-- `memo` calls `steps` back, so it moves to the top level, and takes `next` with it.
steps :: Int -> Int
steps n = memo !! n
  where
    memo = 0 : map next (indices 0)
    next i = steps i + 1

indices :: Int -> [Int]
indices i = i : indices (i + 1)
{-# NOINLINE indices #-}
