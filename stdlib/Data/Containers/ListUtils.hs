-- | Removing duplicates from a list in O(n log n) time.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import Data.IntSet qualified as IntSet
import Data.Set qualified as Set

-- | Keeps the first of each group of equal elements.
nubOrd :: Ord a => [a] -> [a]
nubOrd = nubOrdOn id

-- | 'nubOrd' that compares the results of a function.
nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn = firstSeen Set.member Set.insert Set.empty

-- | 'nubOrd' for 'Int's.
nubInt :: [Int] -> [Int]
nubInt = nubIntOn id

-- | 'nubOrdOn' for 'Int's.
nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn = firstSeen IntSet.member IntSet.insert IntSet.empty

firstSeen :: (b -> s -> Bool) -> (b -> s -> s) -> s -> (a -> b) -> [a] -> [a]
{-# INLINE firstSeen #-}
firstSeen member insert empty f = go empty
  where
    go _ [] = []
    go seen (x : xs) =
      let y = f x in if member y seen then go seen xs else x : go (insert y seen) xs
