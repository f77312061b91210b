-- | Stable sorting, and insertion into a sorted list.
module Dictum.List.Sort (sort, sortBy, sortOn, insert, insertBy) where

-- | The elements in ascending order. Equal ones keep their order.
sort :: Ord a => [a] -> [a]
sort xs = mergeSort (\a b -> compare a b == GT) xs

-- | 'sort' by a comparison.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = mergeSort (\a b -> order a b == GT) xs

-- | 'sort' by a key, which is computed once for each element.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = [x | Keyed _ x <- mergeSort after [Keyed (key x) x | x <- xs]]
  where after (Keyed a _) (Keyed b _) = compare a b == GT

data Keyed key a = Keyed !key a

-- Cuts the list into runs that are already in order, either way, and merges them pairwise. The
-- merges are lazy, so the first element costs only linear time.
mergeSort :: (a -> a -> Bool) -> [a] -> [a]
mergeSort after list = mergeAll (runs list)
  where
    runs (a : b : rest) = if a `after` b then falling b [a] rest else rising b [a] rest
    runs short = [short]
    falling a run (b : rest) | a `after` b = falling b (a : run) rest
    falling a run rest = (a : run) : runs rest
    rising a run (b : rest) | not (a `after` b) = rising b (a : run) rest
    rising a run rest = let !whole = reverse (a : run) in whole : runs rest
    mergeAll [] = []
    mergeAll [run] = run
    mergeAll several = mergeAll (mergePairs several)
    mergePairs (a : b : rest) = let !merged = merge a b in merged : mergePairs rest
    mergePairs short = short
    merge [] bs = bs
    merge as [] = as
    merge as@(a : moreAs) bs@(b : moreBs)
      | a `after` b = b : merge as moreBs
      | otherwise = a : merge moreAs bs
{-# INLINE mergeSort #-}

-- | Puts a value before the first element that is not less.
insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

-- | 'insert' by a comparison.
insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x = go
  where
    go (y : ys) | order x y == GT = y : go ys
    go ys = x : ys
{-# INLINE insertBy #-}
