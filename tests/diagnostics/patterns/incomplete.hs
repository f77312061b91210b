{-# LANGUAGE GADTs #-}
{-# OPTIONS_GHC -Wincomplete-patterns #-}
module Incomplete where

data Day = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday

describe :: Maybe Int -> String
describe (Just 0) = "zero"
describe Nothing = "nothing"

pairs :: [a] -> [b] -> [(a, b)]
pairs [] [] = []
pairs (x : xs) (y : ys) = (x, y) : pairs xs ys

isRest :: Day -> Bool
isRest day = case day of
  Sunday -> True

sign :: Int -> Int
sign n
  | n > 0 = 1
  | n <= 0 = -1

-- The rest are complete.
data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool

number :: Term Int -> Int
number (Number n) = n

guarded :: (Bool, Int) -> Int
guarded (True, n) | (q, _) <- divMod n 2 = q
guarded (False, n)
  | n > 0 = n
  | otherwise = 0
