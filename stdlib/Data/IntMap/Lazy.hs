-- | Finite maps from 'Int' keys to lazy values, as Patricia trees.
--
-- Operations on one key take O(min(n, 64)) time, and those on two maps O(m + n).
module Data.IntMap.Lazy (
  IntMap,
  Key, empty, size, union, unions, foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey',
  foldMapWithKey, toList,
  null, lookup, member, notMember, findWithDefault, (!), (!?), lookupLT, lookupLE, lookupGT,
  lookupGE, delete, difference, (\\), intersection, disjoint, restrictKeys, withoutKeys, compose,
  isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, mapKeys, mapKeysMonotonic,
  foldr, foldl, foldr', foldl', elems, keys, assocs, toAscList, toDescList, keysSet, filter,
  filterWithKey, partition, partitionWithKey, split, splitLookup, splitRoot, lookupMin, lookupMax,
  findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minViewWithKey,
  maxViewWithKey, minView, maxView,
  singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey,
  update, updateWithKey, updateLookupWithKey, alter, alterF, updateMin, updateMax,
  updateMinWithKey, updateMaxWithKey, mergeWithKey, unionWith, unionWithKey, unionsWith,
  differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, map, mapWithKey,
  traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
  mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith,
  fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
  filterKeys, symmetricDifference, showTree, showTreeWith, takeWhileAntitone, dropWhileAntitone,
  spanAntitone,
) where

import Dictum.Containers.Bitmaps (IntSet)
import Dictum.Containers.IntMap.Query
import Dictum.Containers.IntMap.Store qualified as Store
import Dictum.Containers.Patricia
import Dictum.Containers.Strictness
import Prelude hiding (filter, foldl, foldr, lookup, map, null)

-- | The map with one entry.
singleton :: Key -> a -> IntMap a
singleton k x = Store.singleton Lazy k x

-- | Adds an entry, replacing any with that key.
insert :: Key -> a -> IntMap a -> IntMap a
insert k x m = Store.insert Lazy k x m

-- | Adds an entry, or combines the new value with the old.
insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f k x m = Store.insertWith Lazy f k x m

-- | 'insertWith' that also passes the key.
insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f k x m = Store.insertWithKey Lazy f k x m

-- | The old value, and the result of 'insertWithKey'.
insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f k x m = Store.insertLookupWithKey Lazy f k x m

-- | Changes the value at a key, if any.
adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f k m = Store.adjust Lazy f k m

-- | 'adjust' that also passes the key.
adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f k m = Store.adjustWithKey Lazy f k m

-- | Changes or removes the value at a key, if any.
update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f k m = Store.update Lazy f k m

-- | 'update' that also passes the key.
updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f k m = Store.updateWithKey Lazy f k m

-- | The old value, and the result of 'updateWithKey'.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f k m = Store.updateLookupWithKey Lazy f k m

-- | Adds, changes or removes the value at a key.
alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f k m = Store.alter Lazy f k m

-- | 'alter' with an effect.
alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f k m = Store.alterF Lazy f k m

-- | Changes or removes the value at the least key.
updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f m = Store.updateMin Lazy f m

-- | Changes or removes the value at the greatest key.
updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax f m = Store.updateMax Lazy f m

-- | 'updateMin' that also passes the key.
updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f m = Store.updateMinWithKey Lazy f m

-- | 'updateMax' that also passes the key.
updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey f m = Store.updateMaxWithKey Lazy f m

-- | Merges two maps, given what to do with shared keys and with the parts that only one has.
mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a ->
  IntMap b -> IntMap c
mergeWithKey f g h m n = Store.mergeWithKey Lazy f g h m n

-- | The entries of both maps, combining the values of shared keys.
unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f m n = Store.unionWith Lazy f m n

-- | 'unionWith' that also passes the key.
unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f m n = Store.unionWithKey Lazy f m n

-- | 'unionWith' for many maps.
unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f x = Store.unionsWith Lazy f x

-- | Changes or removes the values of the first map whose keys the second has.
differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f m n = Store.differenceWith Lazy f m n

-- | 'differenceWith' that also passes the key.
differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f m n = Store.differenceWithKey Lazy f m n

-- | Combines the values of shared keys, and drops the others.
intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f m n = Store.intersectionWith Lazy f m n

-- | 'intersectionWith' that also passes the key.
intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f m n = Store.intersectionWithKey Lazy f m n

-- | Applies a function to every value.
map :: (a -> b) -> IntMap a -> IntMap b
map f m = Store.map Lazy f m

-- | 'map' that also passes the key.
mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f m = Store.mapWithKey Lazy f m

-- | Replaces each value by the result of an action, in order.
traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f m = Store.traverseWithKey Lazy f m

-- | 'traverseWithKey' that may drop entries.
traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f m = Store.traverseMaybeWithKey Lazy f m

-- | Maps the values while passing a state from left to right.
mapAccum :: (c -> a -> (c, b)) -> c -> IntMap a -> (c, IntMap b)
mapAccum f x m = Store.mapAccum Lazy f x m

-- | 'mapAccum' that also passes the key.
mapAccumWithKey :: (c -> Key -> a -> (c, b)) -> c -> IntMap a -> (c, IntMap b)
mapAccumWithKey f x m = Store.mapAccumWithKey Lazy f x m

-- | 'mapAccumWithKey' from right to left.
mapAccumRWithKey :: (c -> Key -> a -> (c, b)) -> c -> IntMap a -> (c, IntMap b)
mapAccumRWithKey f x m = Store.mapAccumRWithKey Lazy f x m

-- | Changes every key, combining the values of keys that collide.
mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith f g m = Store.mapKeysWith Lazy f g m

-- | Replaces or drops each value.
mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f m = Store.mapMaybe Lazy f m

-- | 'mapMaybe' that also passes the key.
mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f m = Store.mapMaybeWithKey Lazy f m

-- | Sends each value to one of two maps.
mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f m = Store.mapEither Lazy f m

-- | 'mapEither' that also passes the key.
mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f m = Store.mapEitherWithKey Lazy f m

-- | Computes a value for each key of a set.
fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f s = Store.fromSet Lazy f s

-- | Builds a map; the last value for a key wins.
fromList :: [(Key, a)] -> IntMap a
fromList xs = Store.fromList Lazy xs

-- | Builds a map, combining each later value for a key with the earlier.
fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f xs = Store.fromListWith Lazy f xs

-- | 'fromListWith' that also passes the key.
fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f xs = Store.fromListWithKey Lazy f xs

-- | 'fromList' for ascending keys.
fromAscList :: [(Key, a)] -> IntMap a
fromAscList xs = Store.fromAscList Lazy xs

-- | 'fromListWith' for ascending keys.
fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f xs = Store.fromAscListWith Lazy f xs

-- | 'fromListWithKey' for ascending keys.
fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f xs = Store.fromAscListWithKey Lazy f xs

-- | 'fromList' for strictly ascending keys.
fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList xs = Store.fromDistinctAscList Lazy xs
