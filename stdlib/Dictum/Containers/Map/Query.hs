-- | The operations on maps that store no new value, and so are the same for lazy and strict maps.
module Dictum.Containers.Map.Query (
  null, lookup, member, notMember, findWithDefault, (!), (!?), lookupLT, lookupLE, lookupGT,
  lookupGE, delete, difference, (\\), intersection, disjoint, restrictKeys, withoutKeys, compose,
  keepWhere, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, mapKeys,
  mapKeysMonotonic, foldr, foldl, foldr', foldl', elems, keys, assocs, toAscList, toDescList,
  keysSet, filter, filterWithKey, partition, partitionWithKey, separate, takeWhileAntitone,
  dropWhileAntitone, spanAntitone, split, splitLookup, splitRoot, lookupIndex, findIndex, elemAt,
  changeAt, deleteAt, take, drop, splitAt, lookupMin, lookupMax, findMin, findMax, deleteMin,
  deleteMax, deleteFindMin, deleteFindMax, minViewWithKey, maxViewWithKey, minView, maxView,
  valid, filterKeys, symmetricDifference, showTree, showTreeWith,
) where

import Data.Maybe (fromMaybe, isJust)
import Dictum.Base (build)
import Dictum.Containers.Notation
import Dictum.Containers.SetType
import Dictum.Containers.Tree
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)

infixl 9 !, !?, \\

-- | Whether there are no entries.
null :: Map k a -> Bool
null m = size m == 0

-- | The value at a key, if any.
lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup k (Node _ j y l r) = case compare k j of
  LT -> lookup k l
  GT -> lookup k r
  EQ -> Just y

-- | Whether the key is present.
member :: Ord k => k -> Map k a -> Bool
member !_ Tip = False
member k (Node _ j _ l r) = case compare k j of
  LT -> member k l
  GT -> member k r
  EQ -> True

-- | Whether the key is absent.
notMember :: Ord k => k -> Map k a -> Bool
notMember k m = not (member k m)

-- | The value at a key, or the default.
findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault x !_ Tip = x
findWithDefault x k (Node _ j y l r) = case compare k j of
  LT -> findWithDefault x k l
  GT -> findWithDefault x k r
  EQ -> y

-- | The value at a key that must be present.
(!) :: Ord k => Map k a -> k -> a
m ! k = findWithDefault absentKey k m

absentKey :: a
absentKey = error "Map.!: given key is not an element in the map"

-- | 'lookup' with the map first.
(!?) :: Ord k => Map k a -> k -> Maybe a
m !? k = lookup k m

lastWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
{-# INLINE lastWhere #-}
lastWhere low = go Tip
  where
    go !best Tip = rootEntry best
    go best m@(Node _ k _ l r) = if low k then go m r else go best l

firstWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
{-# INLINE firstWhere #-}
firstWhere high = go Tip
  where
    go !best Tip = rootEntry best
    go best m@(Node _ k _ l r) = if high k then go m l else go best r

rootEntry :: Map k a -> Maybe (k, a)
rootEntry Tip = Nothing
rootEntry (Node _ k x _ _) = Just (k, x)

-- | The last entry below a key.
lookupLT :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !k = lastWhere (< k)

-- | The last entry at or below a key.
lookupLE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLE !k = lastWhere (<= k)

-- | The first entry above a key.
lookupGT :: Ord k => k -> Map k a -> Maybe (k, a)
lookupGT !k = firstWhere (> k)

-- | The first entry at or above a key.
lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupGE !k = firstWhere (>= k)

-- | Removes a key, if it is present.
delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete k (Node _ j y l r) = case compare k j of
  LT -> balance j y (delete k l) r
  GT -> balance j y l (delete k r)
  EQ -> append l r

-- | The entries of the first map whose keys the second lacks.
difference :: Ord k => Map k a -> Map k b -> Map k a
difference Tip !_ = Tip
difference m Tip = m
difference m (Node _ k _ l r) = case splitTree k m of
  Split below _ above -> append (difference below l) (difference above r)

-- | The same as 'difference'.
(\\) :: Ord k => Map k a -> Map k b -> Map k a
(\\) = difference

-- | The entries of the first map whose keys the second has.
intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection Tip !_ = Tip
intersection _ Tip = Tip
intersection (Node _ k x l r) n = case splitTree k n of
  Split below at above -> joinMaybe k (x <$ at) (intersection l below) (intersection r above)

-- | Whether no key is in both.
disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Node _ k _ l r) n = case splitTree k n of
  Split below at above -> not (isJust at) && disjoint l below && disjoint r above

-- | Keeps the keys that are in the set.
restrictKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys m (Set s) = intersection m s

-- | Removes the keys that are in the set.
withoutKeys :: Ord k => Map k a -> Set k -> Map k a
withoutKeys m (Set s) = difference m s

-- | Looks up the values of the second map in the first.
compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer inner = keepWhere (\_ x -> lookup x outer) inner

-- | Replaces or drops each value.
keepWhere :: (k -> a -> Maybe b) -> Map k a -> Map k b
{-# INLINE keepWhere #-}
keepWhere f = go
  where
    go Tip = Tip
    go (Node _ k x l r) = joinMaybe k (f k x) (go l) (go r)

-- | Whether every entry of the first map is in the second.
isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)

-- | 'isSubmapOf' with a given test of values.
isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip _ = True
isSubmapOfBy f (Node count k x l r) n = count <= size n && case splitTree k n of
  Split below at above -> any (f x) at && isSubmapOfBy f l below && isSubmapOfBy f r above

-- | Whether the first map is a submap of the second, and smaller.
isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOf = isProperSubmapOfBy (==)

-- | 'isProperSubmapOf' with a given test of values.
isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isProperSubmapOfBy f m n = size m < size n && isSubmapOfBy f m n

-- | Changes every key; where keys collide, the greatest old key wins.
mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f m = fromEntries [(f k, x) | (k, x) <- toList m]

-- | Changes every key by a strictly increasing function.
mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Node n k x l r) = Node n (f k) x (mapKeysMonotonic f l) (mapKeysMonotonic f r)

-- | Folds the values from the right.
foldr :: (a -> b -> b) -> b -> Map k a -> b
{-# INLINE foldr #-}
foldr f = foldrWithKey (const f)

-- | Folds the values from the left.
foldl :: (b -> a -> b) -> b -> Map k a -> b
{-# INLINE foldl #-}
foldl f = foldlWithKey (\z _ -> f z)

-- | A strict 'foldr'.
foldr' :: (a -> b -> b) -> b -> Map k a -> b
{-# INLINE foldr' #-}
foldr' f = foldrWithKey' (const f)

-- | A strict 'foldl'.
foldl' :: (b -> a -> b) -> b -> Map k a -> b
{-# INLINE foldl' #-}
foldl' f = foldlWithKey' (\z _ -> f z)

-- | The values, in the order of their keys.
elems :: Map k a -> [a]
{-# INLINE elems #-}
elems m = build (\cons nil -> foldr cons nil m)

-- | The keys in ascending order.
keys :: Map k a -> [k]
{-# INLINE keys #-}
keys m = build (\cons nil -> foldrWithKey (\k _ -> cons k) nil m)

-- | The same as 'toList'.
assocs :: Map k a -> [(k, a)]
assocs m = toList m

-- | The same as 'toList'.
toAscList :: Map k a -> [(k, a)]
toAscList m = toList m

-- | The entries in descending order.
toDescList :: Map k a -> [(k, a)]
toDescList = foldlWithKey (\rest k x -> (k, x) : rest) []

-- | The set of keys.
keysSet :: Map k a -> Set k
keysSet m = Set (() <$ m)

-- | Keeps the values that pass a test.
filter :: (a -> Bool) -> Map k a -> Map k a
filter f = filterWithKey (const f)

-- | Keeps the entries that pass a test.
filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey f = keepWhere (\k x -> if f k x then Just x else Nothing)

-- | The values that pass a test, and those that fail.
partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition f = partitionWithKey (const f)

-- | The entries that pass a test, and those that fail.
partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey f = separate (\k x -> if f k x then Left x else Right x)

-- | Sends each entry to one of two maps.
separate :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
separate _ Tip = (Tip, Tip)
separate f (Node _ k x l r) = case (separate f l, separate f r) of
  ((l1, l2), (r1, r2)) -> case f k x of
    Left y -> strictPair (join k y l1 r1) (append l2 r2)
    Right y -> strictPair (append l1 r1) (join k y l2 r2)

strictPair :: a -> b -> (a, b)
strictPair !x !y = (x, y)

-- | The entries before a test of keys turns false for good.
takeWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone f (Node _ k x l r)
  | f k = join k x l (takeWhileAntitone f r)
  | otherwise = takeWhileAntitone f l

-- | What 'takeWhileAntitone' leaves.
dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
dropWhileAntitone _ Tip = Tip
dropWhileAntitone f (Node _ k x l r)
  | f k = dropWhileAntitone f r
  | otherwise = join k x (dropWhileAntitone f l) r

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone f m = (takeWhileAntitone f m, dropWhileAntitone f m)

-- | The entries below and above a key.
split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split k m = case splitTree k m of Split below _ above -> (below, above)

-- | What lies below, at and above a key.
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup k m = case splitTree k m of Split below at above -> (below, at, above)

-- | Cuts into ascending pieces in constant time.
splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Node _ k x l r) = [l, node k x Tip Tip, r]

-- | The position of a key, counted from zero.
lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !k = go 0
  where
    go !_ Tip = Nothing
    go before (Node _ j _ l r) = case compare k j of
      LT -> go before l
      GT -> go (before + size l + 1) r
      EQ -> Just $! before + size l

-- | The position of a key that must be present.
findIndex :: Ord k => k -> Map k a -> Int
findIndex k = fromMaybe (error "Map.findIndex: element is not in the map") . lookupIndex k

-- | The entry at a position.
elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt i (Node _ k x l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> (k, x)

-- | Replaces or drops the value at a position.
changeAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
changeAt _ !_ Tip = error "Map.updateAt: index out of range"
changeAt f i (Node _ k x l r) = case compare i (size l) of
  LT -> balance k x (changeAt f i l) r
  GT -> balance k x l (changeAt f (i - size l - 1) r)
  EQ -> joinMaybe k (f k x) l r

-- | Removes the entry at a position.
deleteAt :: Int -> Map k a -> Map k a
deleteAt = changeAt (\_ _ -> Nothing)

-- | The first so many entries.
take :: Int -> Map k a -> Map k a
take i m@(Node n k x l r)
  | i >= n = m
  | i > size l = join k x l (take (i - size l - 1) r)
  | otherwise = take i l
take _ Tip = Tip

-- | All but the first so many entries.
drop :: Int -> Map k a -> Map k a
drop i m@(Node _ k x l r)
  | i <= 0 = m
  | i > size l = drop (i - size l - 1) r
  | otherwise = join k x (drop i l) r
drop _ Tip = Tip

-- | Both 'take' and 'drop'.
splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt i m = (take i m, drop i m)

-- | The least entry, if any.
lookupMin :: Map k a -> Maybe (k, a)
lookupMin = firstWhere (const True)

-- | The greatest entry, if any.
lookupMax :: Map k a -> Maybe (k, a)
lookupMax = lastWhere (const True)

-- | The least entry, which must exist.
findMin :: Map k a -> (k, a)
findMin = fromMaybe (error "Map.findMin: empty map has no minimal element") . lookupMin

-- | The greatest entry, which must exist.
findMax :: Map k a -> (k, a)
findMax = fromMaybe (error "Map.findMax: empty map has no maximal element") . lookupMax

-- | Removes the least entry, if any.
deleteMin :: Map k a -> Map k a
deleteMin = maybe Tip snd . minViewWithKey

-- | Removes the greatest entry, if any.
deleteMax :: Map k a -> Map k a
deleteMax = maybe Tip snd . maxViewWithKey

-- | Both 'findMin' and 'deleteMin'.
deleteFindMin :: Map k a -> ((k, a), Map k a)
deleteFindMin m = fromMaybe (findMin m, Tip) (minViewWithKey m)

-- | Both 'findMax' and 'deleteMax'.
deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMax m = fromMaybe (findMax m, Tip) (maxViewWithKey m)

-- | The least entry and the rest, if any.
minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
{-# INLINE minViewWithKey #-}
minViewWithKey Tip = Nothing
minViewWithKey (Node _ k x l r) = case takeMin k x l r of View j y rest -> Just ((j, y), rest)

-- | The greatest entry and the rest, if any.
maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
{-# INLINE maxViewWithKey #-}
maxViewWithKey Tip = Nothing
maxViewWithKey (Node _ k x l r) = case takeMax k x l r of View j y rest -> Just ((j, y), rest)

-- | The value at the least key and the rest, if any.
minView :: Map k a -> Maybe (a, Map k a)
minView m = fmap (\((_, x), rest) -> (x, rest)) (minViewWithKey m)

-- | The value at the greatest key and the rest, if any.
maxView :: Map k a -> Maybe (a, Map k a)
maxView m = fmap (\((_, x), rest) -> (x, rest)) (maxViewWithKey m)

-- | Whether the tree is ordered and balanced, and its sizes are right.
valid :: Ord k => Map k a -> Bool
valid m = and (zipWith (<) ks (tail ks)) && sound m
  where
    ks = keys m
    sound Tip = True
    sound (Node n _ _ l r) =
      n == size l + size r + 1 && all sound [l, r]
        && not (size l `outweighs` size r || size r `outweighs` size l)

-- | Keeps the keys that pass a test.
filterKeys :: (k -> Bool) -> Map k a -> Map k a
filterKeys f = filterWithKey (\k _ -> f k)

-- | The entries whose keys only one of the maps has.
symmetricDifference :: Ord k => Map k a -> Map k a -> Map k a
symmetricDifference m n = difference m n `union` difference n m

-- | A picture of the tree.
showTree :: (Show k, Show a) => Map k a -> String
showTree = showTreeWith (\k x -> show k ++ ":=" ++ show x) True False

-- | A picture of the tree, given how to show an entry, whether it hangs, and whether it is wide.
showTreeWith :: (k -> a -> String) -> Bool -> Bool -> Map k a -> String
showTreeWith label = drawBinary view
  where
    view Tip = ("|", Nothing)
    view (Node _ k x Tip Tip) = (label k x, Nothing)
    view (Node _ k x l r) = (label k x, Just (l, r))
