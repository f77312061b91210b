-- RUN: dump optimised FILE
module Invariants (shifted, constant) where

depth :: Int -> [Int]
depth n = [1 .. n]
{-# NOINLINE depth #-}

-- The loop of `length` and the call of `depth` each get a cell, outside the loop of `map`.
shifted :: Int -> [Int] -> [([Int], Int)]
shifted n xs = map (\x -> (depth n, x + length xs)) xs

-- A call with constant arguments gets one at the top level.
constant :: a -> (a, [Int])
constant x = (x, depth 9)
