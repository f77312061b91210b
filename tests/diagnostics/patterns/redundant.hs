module Redundant where

answer :: String -> Bool
answer _ = False
answer "yes" = True

both :: Bool -> Bool -> Int
both True _ = 1
both _ True = 2
both False False = 3
both _ _ = 4

-- A guard may fail, so the clause after it can be reached.
small :: Int -> Bool
small n | n < 10 = True
small _ = False
