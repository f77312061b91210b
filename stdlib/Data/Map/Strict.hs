-- | The maps of "Data.Map.Lazy", with operations that evaluate each value before storing it.
module Data.Map.Strict (
  Map,
  empty, size, union, unions, foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey',
  foldMapWithKey, toList,
  null, lookup, member, notMember, findWithDefault, (!), (!?), lookupLT, lookupLE, lookupGT,
  lookupGE, delete, difference, (\\), intersection, disjoint, restrictKeys, withoutKeys, compose,
  isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, mapKeys, mapKeysMonotonic,
  foldr, foldl, foldr', foldl', elems, keys, assocs, toAscList, toDescList, keysSet, filter,
  filterWithKey, partition, partitionWithKey, takeWhileAntitone, dropWhileAntitone, spanAntitone,
  split, splitLookup, splitRoot, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt,
  lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax,
  minViewWithKey, maxViewWithKey, minView, maxView, valid,
  singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey,
  update, updateWithKey, updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax,
  updateMinWithKey, updateMaxWithKey, mergeWithKey, unionWith, unionWithKey, unionsWith,
  differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, map, mapWithKey,
  traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
  mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith,
  fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
  fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList, filterKeys,
  symmetricDifference, showTree, showTreeWith,
) where

import Dictum.Containers.Map.Query
import Dictum.Containers.Map.Store qualified as Store
import Dictum.Containers.SetType (Set)
import Dictum.Containers.Strictness
import Dictum.Containers.Tree
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

-- | The map with one entry.
singleton :: k -> a -> Map k a
singleton k x = Store.singleton Strict k x

-- | Adds an entry, replacing any with that key.
insert :: Ord k => k -> a -> Map k a -> Map k a
insert k x m = Store.insert Strict k x m

-- | Adds an entry, or combines the new value with the old.
insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f k x m = Store.insertWith Strict f k x m

-- | 'insertWith' that also passes the key.
insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f k x m = Store.insertWithKey Strict f k x m

-- | The old value, and the result of 'insertWithKey'.
insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f k x m = Store.insertLookupWithKey Strict f k x m

-- | Changes the value at a key, if any.
adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f k m = Store.adjust Strict f k m

-- | 'adjust' that also passes the key.
adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f k m = Store.adjustWithKey Strict f k m

-- | Changes or removes the value at a key, if any.
update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f k m = Store.update Strict f k m

-- | 'update' that also passes the key.
updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f k m = Store.updateWithKey Strict f k m

-- | 'updateWithKey', with the new value, or the old one if it was removed.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f k m = Store.updateLookupWithKey Strict f k m

-- | Adds, changes or removes the value at a key.
alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f k m = Store.alter Strict f k m

-- | 'alter' with an effect.
alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f k m = Store.alterF Strict f k m

-- | Changes or removes the value at a position.
updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f x m = Store.updateAt Strict f x m

-- | Changes or removes the value at the least key.
updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f m = Store.updateMin Strict f m

-- | Changes or removes the value at the greatest key.
updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax f m = Store.updateMax Strict f m

-- | 'updateMin' that also passes the key.
updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f m = Store.updateMinWithKey Strict f m

-- | 'updateMax' that also passes the key.
updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey f m = Store.updateMaxWithKey Strict f m

-- | Merges two maps, given what to do with shared keys and with the parts that only one has.
mergeWithKey ::
  Ord k =>
  (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b ->
  Map k c
mergeWithKey f g h m n = Store.mergeWithKey Strict f g h m n

-- | The entries of both maps, combining the values of shared keys.
unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f m n = Store.unionWith Strict f m n

-- | 'unionWith' that also passes the key.
unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f m n = Store.unionWithKey Strict f m n

-- | 'unionWith' for many maps.
unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f x = Store.unionsWith Strict f x

-- | Changes or removes the values of the first map whose keys the second has.
differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f m n = Store.differenceWith Strict f m n

-- | 'differenceWith' that also passes the key.
differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f m n = Store.differenceWithKey Strict f m n

-- | Combines the values of shared keys, and drops the others.
intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f m n = Store.intersectionWith Strict f m n

-- | 'intersectionWith' that also passes the key.
intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f m n = Store.intersectionWithKey Strict f m n

-- | Applies a function to every value.
map :: (a -> b) -> Map k a -> Map k b
map f m = Store.map Strict f m

-- | 'map' that also passes the key.
mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f m = Store.mapWithKey Strict f m

-- | Replaces each value by the result of an action, in order.
traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f m = Store.traverseWithKey Strict f m

-- | 'traverseWithKey' that may drop entries.
traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f m = Store.traverseMaybeWithKey Strict f m

-- | Maps the values while passing a state from left to right.
mapAccum :: (c -> a -> (c, b)) -> c -> Map k a -> (c, Map k b)
mapAccum f x m = Store.mapAccum Strict f x m

-- | 'mapAccum' that also passes the key.
mapAccumWithKey :: (c -> k -> a -> (c, b)) -> c -> Map k a -> (c, Map k b)
mapAccumWithKey f x m = Store.mapAccumWithKey Strict f x m

-- | 'mapAccumWithKey' from right to left.
mapAccumRWithKey :: (c -> k -> a -> (c, b)) -> c -> Map k a -> (c, Map k b)
mapAccumRWithKey f x m = Store.mapAccumRWithKey Strict f x m

-- | Changes every key, combining the values of keys that collide.
mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith f g m = Store.mapKeysWith Strict f g m

-- | Replaces or drops each value.
mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f m = Store.mapMaybe Strict f m

-- | 'mapMaybe' that also passes the key.
mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f m = Store.mapMaybeWithKey Strict f m

-- | Sends each value to one of two maps.
mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f m = Store.mapEither Strict f m

-- | 'mapEither' that also passes the key.
mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f m = Store.mapEitherWithKey Strict f m

-- | Computes a value for each key of a set.
fromSet :: (k -> a) -> Set k -> Map k a
fromSet f s = Store.fromSet Strict f s

-- | Builds a map; the last value for a key wins.
fromList :: Ord k => [(k, a)] -> Map k a
fromList xs = Store.fromList Strict xs

-- | Builds a map, combining each later value for a key with the earlier.
fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f xs = Store.fromListWith Strict f xs

-- | 'fromListWith' that also passes the key.
fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f xs = Store.fromListWithKey Strict f xs

-- | 'fromList' in linear time, for ascending keys.
fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList xs = Store.fromAscList Strict xs

-- | 'fromListWith' for ascending keys.
fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f xs = Store.fromAscListWith Strict f xs

-- | 'fromListWithKey' for ascending keys.
fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f xs = Store.fromAscListWithKey Strict f xs

-- | 'fromList' for strictly ascending keys.
fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList xs = Store.fromDistinctAscList Strict xs

-- | 'fromList' in linear time, for descending keys.
fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList xs = Store.fromDescList Strict xs

-- | 'fromListWith' for descending keys.
fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f xs = Store.fromDescListWith Strict f xs

-- | 'fromListWithKey' for descending keys.
fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f xs = Store.fromDescListWithKey Strict f xs

-- | 'fromList' for strictly descending keys.
fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList xs = Store.fromDistinctDescList Strict xs
