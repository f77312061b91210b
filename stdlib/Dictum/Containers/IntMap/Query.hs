-- | The operations on integer maps that store no new value, and so are the same for lazy and strict
-- maps.
module Dictum.Containers.IntMap.Query (
  null, lookup, member, notMember, findWithDefault, (!), (!?), lookupLT, lookupLE, lookupGT,
  lookupGE, delete, difference, (\\), intersection, disjoint, restrictKeys, withoutKeys, keysOf,
  compose, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, mapKeys,
  mapKeysMonotonic, foldr, foldl, foldr', foldl', elems, keys, assocs, toAscList, toDescList,
  keysSet, filter, filterWithKey, partition, partitionWithKey, split, splitLookup, splitRoot,
  lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax,
  minViewWithKey, maxViewWithKey, minView, maxView, filterKeys, symmetricDifference,
  takeWhileAntitone, dropWhileAntitone, spanAntitone, showTree, showTreeWith, drawLeaves,
) where

import Control.Applicative ((<|>))
import Data.Maybe (fromMaybe, isJust)
import Dictum.Base (build)
import Dictum.Containers.Bitmaps
import Dictum.Containers.Notation
import Dictum.Containers.Patricia
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

-- | Whether there are no entries.
null :: IntMap a -> Bool
null Nil = True
null _ = False

leafNear :: Key -> IntMap a -> IntMap a
leafNear !k (Branch pivot l r) = leafNear k (if k < pivot then l else r)
leafNear _ m = m

-- | The value at a key, if any.
lookup :: Key -> IntMap a -> Maybe a
{-# INLINE lookup #-}
lookup k m = case leafNear k m of
  Leaf j x | j == k -> Just x
  _ -> Nothing

-- | Whether the key is present.
member :: Key -> IntMap a -> Bool
member k m = isJust (lookup k m)

-- | Whether the key is absent.
notMember :: Key -> IntMap a -> Bool
notMember k m = not (member k m)

-- | The value at a key, or the default.
findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault x k m = fromMaybe x (lookup k m)

-- | The value at a key that must be present.
(!) :: IntMap a -> Key -> a
m ! k = case lookup k m of
  Just x -> x
  Nothing -> error ("IntMap.!: key " ++ show k ++ " is not an element of the map")

-- | 'lookup' with the map first.
(!?) :: IntMap a -> Key -> Maybe a
m !? k = lookup k m

-- | The last entry below a key.
lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupLT k m = if k == minBound then Nothing else lookupLE (k - 1) m

-- | The last entry at or below a key.
lookupLE :: Key -> IntMap a -> Maybe (Key, a)
lookupLE !k (Branch pivot l r) = if k < pivot then lookupLE k l else lookupLE k r <|> lookupMax l
lookupLE k (Leaf j x) | j <= k = Just (j, x)
lookupLE _ _ = Nothing

-- | The first entry above a key.
lookupGT :: Key -> IntMap a -> Maybe (Key, a)
lookupGT k m = if k == maxBound then Nothing else lookupGE (k + 1) m

-- | The first entry at or above a key.
lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupGE !k (Branch pivot l r) = if k < pivot then lookupGE k l <|> lookupMin r else lookupGE k r
lookupGE k (Leaf j x) | j >= k = Just (j, x)
lookupGE _ _ = Nothing

-- | Removes a key, if it is present.
delete :: Key -> IntMap a -> IntMap a
delete k m = changeLeaf Nil (const Nil) k m

-- | The entries of the first map whose keys the second lacks.
difference :: IntMap a -> IntMap b -> IntMap a
difference = merge (\_ _ _ -> Nil) id (const Nil)

-- | The same as 'difference'.
(\\) :: IntMap a -> IntMap b -> IntMap a
(\\) = difference

-- | The entries of the first map whose keys the second has.
intersection :: IntMap a -> IntMap b -> IntMap a
intersection = merge (\k x _ -> Leaf k x) (const Nil) (const Nil)

-- | Whether no key is in both.
disjoint :: IntMap a -> IntMap b -> Bool
disjoint m n = null (intersection m n)

-- | Keeps the keys that are in the set.
restrictKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys m s = intersection m (keysOf s)

-- | Removes the keys that are in the set.
withoutKeys :: IntMap a -> IntSet -> IntMap a
withoutKeys m s = difference m (keysOf s)

-- | The tree with a leaf for each element of a set.
keysOf :: IntSet -> IntMap ()
keysOf (IntSet m) = mapLeaves expand m
  where
    expand block bits = fromEntries [(k, ()) | k <- elements (IntSet (Leaf block bits))]

-- | Looks up the values of the second map in the first.
compose :: IntMap c -> IntMap Key -> IntMap c
compose outer = mapLeaves (\k x -> maybe Nil (Leaf k) (lookup x outer))

-- | Whether every entry of the first map is in the second.
isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)

-- | 'isSubmapOf' with a given test of values.
isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy _ Nil _ = True
isSubmapOfBy f (Leaf k x) n = any (f x) (lookup k n)
isSubmapOfBy f m@(Branch p l r) (Branch q l' r')
  | p == q = isSubmapOfBy f l l' && isSubmapOfBy f r r'
  | otherwise = m `liesUnder` q && isSubmapOfBy f m (if p < q then l' else r')
isSubmapOfBy _ _ _ = False

-- | Whether the first map is a submap of the second, and smaller.
isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOf = isProperSubmapOfBy (==)

-- | 'isProperSubmapOf' with a given test of values.
isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isProperSubmapOfBy f m n = isSubmapOfBy f m n && size m < size n

-- | Changes every key; where keys collide, the greatest old key wins.
mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f = foldlWithKey' (\m k x -> insertEntry (f k) x m) Nil

-- | Changes every key by a strictly increasing function.
mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic = mapKeys

-- | Folds the values from the right.
foldr :: (a -> b -> b) -> b -> IntMap a -> b
{-# INLINE foldr #-}
foldr f = foldrWithKey (const f)

-- | Folds the values from the left.
foldl :: (b -> a -> b) -> b -> IntMap a -> b
{-# INLINE foldl #-}
foldl f = foldlWithKey (\z _ -> f z)

-- | A strict 'foldr'.
foldr' :: (a -> b -> b) -> b -> IntMap a -> b
{-# INLINE foldr' #-}
foldr' f = foldrWithKey' (const f)

-- | A strict 'foldl'.
foldl' :: (b -> a -> b) -> b -> IntMap a -> b
{-# INLINE foldl' #-}
foldl' f = foldlWithKey' (\z _ -> f z)

-- | The values, in the order of their keys.
elems :: IntMap a -> [a]
{-# INLINE elems #-}
elems m = build (\cons nil -> foldr cons nil m)

-- | The keys in ascending order.
keys :: IntMap a -> [Key]
{-# INLINE keys #-}
keys m = build (\cons nil -> foldrWithKey (\k _ -> cons k) nil m)

-- | The same as 'toList'.
assocs :: IntMap a -> [(Key, a)]
assocs m = toList m

-- | The same as 'toList'.
toAscList :: IntMap a -> [(Key, a)]
toAscList m = toList m

-- | The entries in descending order.
toDescList :: IntMap a -> [(Key, a)]
toDescList = foldlWithKey (\rest k x -> (k, x) : rest) []

-- | The set of keys.
keysSet :: IntMap a -> IntSet
keysSet = foldlWithKey' (\s k _ -> insertElement k s) mempty

-- | Keeps the values that pass a test.
filter :: (a -> Bool) -> IntMap a -> IntMap a
filter f = filterWithKey (const f)

-- | Keeps the entries that pass a test.
filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey f = mapLeaves (\k x -> if f k x then Leaf k x else Nil)

-- | The values that pass a test, and those that fail.
partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition f = partitionWithKey (const f)

-- | The entries that pass a test, and those that fail.
partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey f m = (passed, difference m passed)
  where
    passed = filterWithKey f m

-- | The entries below and above a key.
split :: Key -> IntMap a -> (IntMap a, IntMap a)
split k m = case splitLookup k m of (below, _, above) -> (below, above)

-- | What lies below, at and above a key.
splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup !k m = case m of
  Branch pivot l r
    | k < pivot -> case splitLookup k l of
        (below, at, above) -> let !rest = branch pivot above r in (below, at, rest)
    | otherwise -> case splitLookup k r of
        (below, at, above) -> let !rest = branch pivot l below in (rest, at, above)
  Leaf j x -> case compare j k of
    LT -> (m, Nothing, Nil)
    EQ -> (Nil, Just x, Nil)
    GT -> (Nil, Nothing, m)
  Nil -> (Nil, Nothing, Nil)

-- | Cuts into ascending pieces in constant time.
splitRoot :: IntMap a -> [IntMap a]
splitRoot (Branch _ l r) = [l, r]
splitRoot m = [m | not (null m)]

-- | The least entry, if any.
lookupMin :: IntMap a -> Maybe (Key, a)
lookupMin (Branch _ l _) = lookupMin l
lookupMin (Leaf k x) = Just (k, x)
lookupMin Nil = Nothing

-- | The greatest entry, if any.
lookupMax :: IntMap a -> Maybe (Key, a)
lookupMax (Branch _ _ r) = lookupMax r
lookupMax (Leaf k x) = Just (k, x)
lookupMax Nil = Nothing

-- | The least entry, which must exist.
findMin :: IntMap a -> (Key, a)
findMin = fromMaybe (error "findMin: empty map has no minimal element") . lookupMin

-- | The greatest entry, which must exist.
findMax :: IntMap a -> (Key, a)
findMax = fromMaybe (error "findMax: empty map has no maximal element") . lookupMax

-- | Removes the least entry, if any.
deleteMin :: IntMap a -> IntMap a
deleteMin (Branch pivot l r) = branch pivot (deleteMin l) r
deleteMin _ = Nil

-- | Removes the greatest entry, if any.
deleteMax :: IntMap a -> IntMap a
deleteMax (Branch pivot l r) = branch pivot l (deleteMax r)
deleteMax _ = Nil

-- | Both 'findMin' and 'deleteMin'.
deleteFindMin :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin m = (findMin m, deleteMin m)

-- | Both 'findMax' and 'deleteMax'.
deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMax m = (findMax m, deleteMax m)

-- | The least entry and the rest, if any.
minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
{-# INLINE minViewWithKey #-}
minViewWithKey m = fmap (, deleteMin m) (lookupMin m)

-- | The greatest entry and the rest, if any.
maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
{-# INLINE maxViewWithKey #-}
maxViewWithKey m = fmap (, deleteMax m) (lookupMax m)

-- | The value at the least key and the rest, if any.
minView :: IntMap a -> Maybe (a, IntMap a)
minView m = fmap (\(_, x) -> (x, deleteMin m)) (lookupMin m)

-- | The value at the greatest key and the rest, if any.
maxView :: IntMap a -> Maybe (a, IntMap a)
maxView m = fmap (\(_, x) -> (x, deleteMax m)) (lookupMax m)

-- | Keeps the keys that pass a test.
filterKeys :: (Key -> Bool) -> IntMap a -> IntMap a
filterKeys f = filterWithKey (\k _ -> f k)

-- | The entries whose keys only one of the maps has.
symmetricDifference :: IntMap a -> IntMap a -> IntMap a
symmetricDifference m n = difference m n `union` difference n m

-- | The entries whose keys pass a test, which no key passes once a lesser one has failed.
takeWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
takeWhileAntitone f = fst . spanAntitone f

-- | What 'takeWhileAntitone' leaves.
dropWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
dropWhileAntitone f = snd . spanAntitone f

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: (Key -> Bool) -> IntMap a -> (IntMap a, IntMap a)
spanAntitone f (Branch pivot l r)
  | f (fst (findMin r)) = case spanAntitone f r of (yes, no) -> (branch pivot l yes, no)
  | otherwise = case spanAntitone f l of (yes, no) -> (yes, branch pivot no r)
spanAntitone f m@(Leaf k _) | f k = (m, Nil)
spanAntitone _ m = (Nil, m)

-- | A picture of the tree.
showTree :: Show a => IntMap a -> String
showTree = showTreeWith True False

-- | A picture of the tree, given whether it hangs and whether it is wide.
showTreeWith :: Show a => Bool -> Bool -> IntMap a -> String
showTreeWith = drawLeaves (\k x -> show k ++ ":=" ++ show x)

-- | 'showTreeWith', given how to show an entry.
drawLeaves :: (Key -> a -> String) -> Bool -> Bool -> IntMap a -> String
drawLeaves label = drawBinary view
  where
    view Nil = ("|", Nothing)
    view (Leaf k x) = (' ' : label k x, Nothing)
    view (Branch _ l r) = ("*", Just (l, r))
