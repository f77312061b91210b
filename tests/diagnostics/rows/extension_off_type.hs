module Off where

norm :: #{ x :: Int | r } -> Int
norm = undefined
