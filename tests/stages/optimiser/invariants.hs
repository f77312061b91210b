-- RUN: dump optimised FILE
module Invariants (shifted, constant, chosen) where

depth :: Int -> [Int]
depth n = [1 .. n]
{-# NOINLINE depth #-}

-- The loop of `length` and the call of `depth` each get a cell, outside the loop of `map`.
shifted :: Int -> [Int] -> [([Int], Int)]
shifted n xs = map (\x -> (depth n, x + length xs)) xs

-- A call with constant arguments gets one at the top level.
constant :: a -> (a, [Int])
constant x = (x, depth 9)

-- The call moves to each of the two constants that it may be given.
chosen :: Bool -> [Int]
chosen b = map negate (search Nothing (if b then 3 else 4))

search :: Maybe Int -> Int -> [Int]
search found n = if n == 0 then depth (maybe 0 id found) else n : search (Just n) (n - 1)
