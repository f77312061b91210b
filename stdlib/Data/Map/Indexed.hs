-- | Finite maps whose order is named by the type @o@, which is every function's first type
-- argument.
--
-- These are the trees and algorithms of "Data.Map". Only maps with the same @o@ can be merged, so
-- 'union' never has to reinsert.
module Data.Map.Indexed (
  IMap,
  empty, size, union, foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey,
  toList, singleton, insert, insertWith, insertWithKey, adjust, adjustWithKey, update,
  updateWithKey, alter, unionWith, unionWithKey, differenceWith, intersectionWith,
  intersectionWithKey, map, mapWithKey, mapAccum, mapAccumWithKey, mapMaybe, mapMaybeWithKey,
  mapEither, fromSet, fromList, fromListWith, fromListWithKey, fromAscList, fromAscListWith,
  fromDistinctAscList, null, lookup, member, notMember, findWithDefault, (!), (!?), lookupLT,
  lookupLE, lookupGT, lookupGE, delete, difference, (\\), intersection, disjoint, restrictKeys,
  withoutKeys, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, foldr, foldl,
  foldr', foldl', elems, keys, assocs, toAscList, toDescList, keysSet, filter, filterWithKey,
  partition, partitionWithKey, takeWhileAntitone, dropWhileAntitone, spanAntitone, split,
  splitLookup, lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, lookupMin,
  lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minViewWithKey,
  maxViewWithKey, minView, maxView, valid, unions, unionsWith, alterF, traverseWithKey, mapKeys,
) where

import Data.Coerce (coerce)
import Data.Foldable qualified as Foldable
import Data.Map.Lazy qualified as Map
import Data.Ord.Indexed
import Dictum.Containers.Indexed
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

infixl 9 !, !?, \\

-- | The map with no entries.
empty :: forall o k a. IMap o k a
empty = coerce (Map.empty @(Key o k) @a)

-- | The number of entries.
size :: forall o k a. IMap o k a -> Int
size = coerce (Map.size @(Key o k) @a)

-- | The entries of both maps; the first wins where both have a key.
union :: forall o k a. OrdI o k => IMap o k a -> IMap o k a -> IMap o k a
union = coerce (Map.union @(Key o k) @a)

-- | Folds the entries from the right.
foldrWithKey :: forall o k a b. (k -> a -> b -> b) -> b -> IMap o k a -> b
foldrWithKey = coerce (Map.foldrWithKey @(Key o k) @a @b)

-- | Folds the entries from the left.
foldlWithKey :: forall o b k a. (b -> k -> a -> b) -> b -> IMap o k a -> b
foldlWithKey = coerce (Map.foldlWithKey @b @(Key o k) @a)

-- | A strict 'foldrWithKey'.
foldrWithKey' :: forall o k a b. (k -> a -> b -> b) -> b -> IMap o k a -> b
foldrWithKey' = coerce (Map.foldrWithKey' @(Key o k) @a @b)

-- | A strict 'foldlWithKey'.
foldlWithKey' :: forall o b k a. (b -> k -> a -> b) -> b -> IMap o k a -> b
foldlWithKey' = coerce (Map.foldlWithKey' @b @(Key o k) @a)

-- | Combines a summary of each entry, in order.
foldMapWithKey :: forall o m k a. Monoid m => (k -> a -> m) -> IMap o k a -> m
foldMapWithKey = coerce (Map.foldMapWithKey @m @(Key o k) @a)

-- | The entries in ascending order.
toList :: forall o k a. IMap o k a -> [(k, a)]
toList = coerce (Map.toList @(Key o k) @a)

-- | The map with one entry.
singleton :: forall o k a. k -> a -> IMap o k a
singleton = coerce (Map.singleton @(Key o k) @a)

-- | Adds an entry, replacing any with that key.
insert :: forall o k a. OrdI o k => k -> a -> IMap o k a -> IMap o k a
insert = coerce (Map.insert @(Key o k) @a)

-- | Adds an entry, or combines the new value with the old.
insertWith :: forall o k a. OrdI o k => (a -> a -> a) -> k -> a -> IMap o k a -> IMap o k a
insertWith = coerce (Map.insertWith @(Key o k) @a)

-- | 'insertWith' that also passes the key.
insertWithKey :: forall o k a. OrdI o k => (k -> a -> a -> a) -> k -> a -> IMap o k a -> IMap o k a
insertWithKey = coerce (Map.insertWithKey @(Key o k) @a)

-- | Changes the value at a key, if any.
adjust :: forall o k a. OrdI o k => (a -> a) -> k -> IMap o k a -> IMap o k a
adjust = coerce (Map.adjust @(Key o k) @a)

-- | 'adjust' that also passes the key.
adjustWithKey :: forall o k a. OrdI o k => (k -> a -> a) -> k -> IMap o k a -> IMap o k a
adjustWithKey = coerce (Map.adjustWithKey @(Key o k) @a)

-- | Changes or removes the value at a key, if any.
update :: forall o k a. OrdI o k => (a -> Maybe a) -> k -> IMap o k a -> IMap o k a
update = coerce (Map.update @(Key o k) @a)

-- | 'update' that also passes the key.
updateWithKey :: forall o k a. OrdI o k => (k -> a -> Maybe a) -> k -> IMap o k a -> IMap o k a
updateWithKey = coerce (Map.updateWithKey @(Key o k) @a)

-- | Adds, changes or removes the value at a key.
alter :: forall o k a. OrdI o k => (Maybe a -> Maybe a) -> k -> IMap o k a -> IMap o k a
alter = coerce (Map.alter @(Key o k) @a)

-- | The entries of both maps, combining the values of shared keys.
unionWith :: forall o k a. OrdI o k => (a -> a -> a) -> IMap o k a -> IMap o k a -> IMap o k a
unionWith = coerce (Map.unionWith @(Key o k) @a)

-- | 'unionWith' that also passes the key.
unionWithKey ::
  forall o k a. OrdI o k => (k -> a -> a -> a) -> IMap o k a -> IMap o k a -> IMap o k a
unionWithKey = coerce (Map.unionWithKey @(Key o k) @a)

-- | Changes or removes the values of the first map whose keys the second has.
differenceWith ::
  forall o k a b. OrdI o k => (a -> b -> Maybe a) -> IMap o k a -> IMap o k b -> IMap o k a
differenceWith = coerce (Map.differenceWith @(Key o k) @a @b)

-- | Combines the values of shared keys, and drops the others.
intersectionWith ::
  forall o k a b c. OrdI o k => (a -> b -> c) -> IMap o k a -> IMap o k b -> IMap o k c
intersectionWith = coerce (Map.intersectionWith @(Key o k) @a @b @c)

-- | 'intersectionWith' that also passes the key.
intersectionWithKey ::
  forall o k a b c. OrdI o k => (k -> a -> b -> c) -> IMap o k a -> IMap o k b -> IMap o k c
intersectionWithKey = coerce (Map.intersectionWithKey @(Key o k) @a @b @c)

-- | Applies a function to every value.
map :: forall o a b k. (a -> b) -> IMap o k a -> IMap o k b
map = coerce (Map.map @a @b @(Key o k))

-- | 'map' that also passes the key.
mapWithKey :: forall o k a b. (k -> a -> b) -> IMap o k a -> IMap o k b
mapWithKey = coerce (Map.mapWithKey @(Key o k) @a @b)

-- | Maps the values while passing a state from left to right.
mapAccum :: forall o c a b k. (c -> a -> (c, b)) -> c -> IMap o k a -> (c, IMap o k b)
mapAccum = coerce (Map.mapAccum @c @a @b @(Key o k))

-- | 'mapAccum' that also passes the key.
mapAccumWithKey :: forall o c k a b. (c -> k -> a -> (c, b)) -> c -> IMap o k a -> (c, IMap o k b)
mapAccumWithKey = coerce (Map.mapAccumWithKey @c @(Key o k) @a @b)

-- | Replaces or drops each value.
mapMaybe :: forall o a b k. (a -> Maybe b) -> IMap o k a -> IMap o k b
mapMaybe = coerce (Map.mapMaybe @a @b @(Key o k))

-- | 'mapMaybe' that also passes the key.
mapMaybeWithKey :: forall o k a b. (k -> a -> Maybe b) -> IMap o k a -> IMap o k b
mapMaybeWithKey = coerce (Map.mapMaybeWithKey @(Key o k) @a @b)

-- | Sends each value to one of two maps.
mapEither :: forall o a b c k. (a -> Either b c) -> IMap o k a -> (IMap o k b, IMap o k c)
mapEither = coerce (Map.mapEither @a @b @c @(Key o k))

-- | Computes a value for each key of a set.
fromSet :: forall o k a. (k -> a) -> ISet o k -> IMap o k a
fromSet = coerce (Map.fromSet @(Key o k) @a)

-- | Builds a map; the last value for a key wins.
fromList :: forall o k a. OrdI o k => [(k, a)] -> IMap o k a
fromList = coerce (Map.fromList @(Key o k) @a)

-- | Builds a map, combining each later value for a key with the earlier.
fromListWith :: forall o k a. OrdI o k => (a -> a -> a) -> [(k, a)] -> IMap o k a
fromListWith = coerce (Map.fromListWith @(Key o k) @a)

-- | 'fromListWith' that also passes the key.
fromListWithKey :: forall o k a. OrdI o k => (k -> a -> a -> a) -> [(k, a)] -> IMap o k a
fromListWithKey = coerce (Map.fromListWithKey @(Key o k) @a)

-- | 'fromList' in linear time, for ascending keys.
fromAscList :: forall o k a. OrdI o k => [(k, a)] -> IMap o k a
fromAscList = coerce (Map.fromAscList @(Key o k) @a)

-- | 'fromListWith' for ascending keys.
fromAscListWith :: forall o k a. OrdI o k => (a -> a -> a) -> [(k, a)] -> IMap o k a
fromAscListWith = coerce (Map.fromAscListWith @(Key o k) @a)

-- | 'fromList' for strictly ascending keys.
fromDistinctAscList :: forall o k a. [(k, a)] -> IMap o k a
fromDistinctAscList = coerce (Map.fromDistinctAscList @(Key o k) @a)

-- | Whether there are no entries.
null :: forall o k a. IMap o k a -> Bool
null = coerce (Map.null @(Key o k) @a)

-- | The value at a key, if any.
lookup :: forall o k a. OrdI o k => k -> IMap o k a -> Maybe a
lookup = coerce (Map.lookup @(Key o k) @a)

-- | Whether the key is present.
member :: forall o k a. OrdI o k => k -> IMap o k a -> Bool
member = coerce (Map.member @(Key o k) @a)

-- | Whether the key is absent.
notMember :: forall o k a. OrdI o k => k -> IMap o k a -> Bool
notMember = coerce (Map.notMember @(Key o k) @a)

-- | The value at a key, or the default.
findWithDefault :: forall o k a. OrdI o k => a -> k -> IMap o k a -> a
findWithDefault = coerce (Map.findWithDefault @(Key o k) @a)

-- | The value at a key that must be present.
(!) :: forall o k a. OrdI o k => IMap o k a -> k -> a
(!) = coerce ((Map.!) @(Key o k) @a)

-- | 'lookup' with the map first.
(!?) :: forall o k a. OrdI o k => IMap o k a -> k -> Maybe a
(!?) = coerce ((Map.!?) @(Key o k) @a)

-- | The last entry below a key.
lookupLT :: forall o k a. OrdI o k => k -> IMap o k a -> Maybe (k, a)
lookupLT = coerce (Map.lookupLT @(Key o k) @a)

-- | The last entry at or below a key.
lookupLE :: forall o k a. OrdI o k => k -> IMap o k a -> Maybe (k, a)
lookupLE = coerce (Map.lookupLE @(Key o k) @a)

-- | The first entry above a key.
lookupGT :: forall o k a. OrdI o k => k -> IMap o k a -> Maybe (k, a)
lookupGT = coerce (Map.lookupGT @(Key o k) @a)

-- | The first entry at or above a key.
lookupGE :: forall o k a. OrdI o k => k -> IMap o k a -> Maybe (k, a)
lookupGE = coerce (Map.lookupGE @(Key o k) @a)

-- | Removes a key, if it is present.
delete :: forall o k a. OrdI o k => k -> IMap o k a -> IMap o k a
delete = coerce (Map.delete @(Key o k) @a)

-- | The entries of the first map whose keys the second lacks.
difference :: forall o k a b. OrdI o k => IMap o k a -> IMap o k b -> IMap o k a
difference = coerce (Map.difference @(Key o k) @a @b)

-- | The same as 'difference'.
(\\) :: forall o k a b. OrdI o k => IMap o k a -> IMap o k b -> IMap o k a
(\\) = coerce ((Map.\\) @(Key o k) @a @b)

-- | The entries of the first map whose keys the second has.
intersection :: forall o k a b. OrdI o k => IMap o k a -> IMap o k b -> IMap o k a
intersection = coerce (Map.intersection @(Key o k) @a @b)

-- | Whether no key is in both.
disjoint :: forall o k a b. OrdI o k => IMap o k a -> IMap o k b -> Bool
disjoint = coerce (Map.disjoint @(Key o k) @a @b)

-- | Keeps the keys that are in the set.
restrictKeys :: forall o k a. OrdI o k => IMap o k a -> ISet o k -> IMap o k a
restrictKeys = coerce (Map.restrictKeys @(Key o k) @a)

-- | Removes the keys that are in the set.
withoutKeys :: forall o k a. OrdI o k => IMap o k a -> ISet o k -> IMap o k a
withoutKeys = coerce (Map.withoutKeys @(Key o k) @a)

-- | Whether every entry of the first map is in the second.
isSubmapOf :: forall o k a. (OrdI o k, Eq a) => IMap o k a -> IMap o k a -> Bool
isSubmapOf = coerce (Map.isSubmapOf @(Key o k) @a)

-- | 'isSubmapOf' with a given test of values.
isSubmapOfBy :: forall o k a b. OrdI o k => (a -> b -> Bool) -> IMap o k a -> IMap o k b -> Bool
isSubmapOfBy = coerce (Map.isSubmapOfBy @(Key o k) @a @b)

-- | Whether the first map is a submap of the second, and smaller.
isProperSubmapOf :: forall o k a. (OrdI o k, Eq a) => IMap o k a -> IMap o k a -> Bool
isProperSubmapOf = coerce (Map.isProperSubmapOf @(Key o k) @a)

-- | 'isProperSubmapOf' with a given test of values.
isProperSubmapOfBy ::
  forall o k a b. OrdI o k => (a -> b -> Bool) -> IMap o k a -> IMap o k b -> Bool
isProperSubmapOfBy = coerce (Map.isProperSubmapOfBy @(Key o k) @a @b)

-- | Folds the values from the right.
foldr :: forall o a b k. (a -> b -> b) -> b -> IMap o k a -> b
foldr = coerce (Map.foldr @a @b @(Key o k))

-- | Folds the values from the left.
foldl :: forall o b a k. (b -> a -> b) -> b -> IMap o k a -> b
foldl = coerce (Map.foldl @b @a @(Key o k))

-- | A strict 'foldr'.
foldr' :: forall o a b k. (a -> b -> b) -> b -> IMap o k a -> b
foldr' = coerce (Map.foldr' @a @b @(Key o k))

-- | A strict 'foldl'.
foldl' :: forall o b a k. (b -> a -> b) -> b -> IMap o k a -> b
foldl' = coerce (Map.foldl' @b @a @(Key o k))

-- | The values, in the order of their keys.
elems :: forall o k a. IMap o k a -> [a]
elems = coerce (Map.elems @(Key o k) @a)

-- | The keys in ascending order.
keys :: forall o k a. IMap o k a -> [k]
keys = coerce (Map.keys @(Key o k) @a)

-- | The same as 'toList'.
assocs :: forall o k a. IMap o k a -> [(k, a)]
assocs = coerce (Map.assocs @(Key o k) @a)

-- | The same as 'toList'.
toAscList :: forall o k a. IMap o k a -> [(k, a)]
toAscList = coerce (Map.toAscList @(Key o k) @a)

-- | The entries in descending order.
toDescList :: forall o k a. IMap o k a -> [(k, a)]
toDescList = coerce (Map.toDescList @(Key o k) @a)

-- | The set of keys.
keysSet :: forall o k a. IMap o k a -> ISet o k
keysSet = coerce (Map.keysSet @(Key o k) @a)

-- | Keeps the values that pass a test.
filter :: forall o a k. (a -> Bool) -> IMap o k a -> IMap o k a
filter = coerce (Map.filter @a @(Key o k))

-- | Keeps the entries that pass a test.
filterWithKey :: forall o k a. (k -> a -> Bool) -> IMap o k a -> IMap o k a
filterWithKey = coerce (Map.filterWithKey @(Key o k) @a)

-- | The values that pass a test, and those that fail.
partition :: forall o a k. (a -> Bool) -> IMap o k a -> (IMap o k a, IMap o k a)
partition = coerce (Map.partition @a @(Key o k))

-- | The entries that pass a test, and those that fail.
partitionWithKey :: forall o k a. (k -> a -> Bool) -> IMap o k a -> (IMap o k a, IMap o k a)
partitionWithKey = coerce (Map.partitionWithKey @(Key o k) @a)

-- | The entries before a test of keys turns false for good.
takeWhileAntitone :: forall o k a. (k -> Bool) -> IMap o k a -> IMap o k a
takeWhileAntitone = coerce (Map.takeWhileAntitone @(Key o k) @a)

-- | What 'takeWhileAntitone' leaves.
dropWhileAntitone :: forall o k a. (k -> Bool) -> IMap o k a -> IMap o k a
dropWhileAntitone = coerce (Map.dropWhileAntitone @(Key o k) @a)

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: forall o k a. (k -> Bool) -> IMap o k a -> (IMap o k a, IMap o k a)
spanAntitone = coerce (Map.spanAntitone @(Key o k) @a)

-- | The entries below and above a key.
split :: forall o k a. OrdI o k => k -> IMap o k a -> (IMap o k a, IMap o k a)
split = coerce (Map.split @(Key o k) @a)

-- | What lies below, at and above a key.
splitLookup :: forall o k a. OrdI o k => k -> IMap o k a -> (IMap o k a, Maybe a, IMap o k a)
splitLookup = coerce (Map.splitLookup @(Key o k) @a)

-- | The position of a key, counted from zero.
lookupIndex :: forall o k a. OrdI o k => k -> IMap o k a -> Maybe Int
lookupIndex = coerce (Map.lookupIndex @(Key o k) @a)

-- | The position of a key that must be present.
findIndex :: forall o k a. OrdI o k => k -> IMap o k a -> Int
findIndex = coerce (Map.findIndex @(Key o k) @a)

-- | The entry at a position.
elemAt :: forall o k a. Int -> IMap o k a -> (k, a)
elemAt = coerce (Map.elemAt @(Key o k) @a)

-- | Removes the entry at a position.
deleteAt :: forall o k a. Int -> IMap o k a -> IMap o k a
deleteAt = coerce (Map.deleteAt @(Key o k) @a)

-- | The first so many entries.
take :: forall o k a. Int -> IMap o k a -> IMap o k a
take = coerce (Map.take @(Key o k) @a)

-- | All but the first so many entries.
drop :: forall o k a. Int -> IMap o k a -> IMap o k a
drop = coerce (Map.drop @(Key o k) @a)

-- | Both 'take' and 'drop'.
splitAt :: forall o k a. Int -> IMap o k a -> (IMap o k a, IMap o k a)
splitAt = coerce (Map.splitAt @(Key o k) @a)

-- | The least entry, if any.
lookupMin :: forall o k a. IMap o k a -> Maybe (k, a)
lookupMin = coerce (Map.lookupMin @(Key o k) @a)

-- | The greatest entry, if any.
lookupMax :: forall o k a. IMap o k a -> Maybe (k, a)
lookupMax = coerce (Map.lookupMax @(Key o k) @a)

-- | The least entry, which must exist.
findMin :: forall o k a. IMap o k a -> (k, a)
findMin = coerce (Map.findMin @(Key o k) @a)

-- | The greatest entry, which must exist.
findMax :: forall o k a. IMap o k a -> (k, a)
findMax = coerce (Map.findMax @(Key o k) @a)

-- | Removes the least entry, if any.
deleteMin :: forall o k a. IMap o k a -> IMap o k a
deleteMin = coerce (Map.deleteMin @(Key o k) @a)

-- | Removes the greatest entry, if any.
deleteMax :: forall o k a. IMap o k a -> IMap o k a
deleteMax = coerce (Map.deleteMax @(Key o k) @a)

-- | Both 'findMin' and 'deleteMin'.
deleteFindMin :: forall o k a. IMap o k a -> ((k, a), IMap o k a)
deleteFindMin = coerce (Map.deleteFindMin @(Key o k) @a)

-- | Both 'findMax' and 'deleteMax'.
deleteFindMax :: forall o k a. IMap o k a -> ((k, a), IMap o k a)
deleteFindMax = coerce (Map.deleteFindMax @(Key o k) @a)

-- | The least entry and the rest, if any.
minViewWithKey :: forall o k a. IMap o k a -> Maybe ((k, a), IMap o k a)
minViewWithKey = coerce (Map.minViewWithKey @(Key o k) @a)

-- | The greatest entry and the rest, if any.
maxViewWithKey :: forall o k a. IMap o k a -> Maybe ((k, a), IMap o k a)
maxViewWithKey = coerce (Map.maxViewWithKey @(Key o k) @a)

-- | The value at the least key and the rest, if any.
minView :: forall o k a. IMap o k a -> Maybe (a, IMap o k a)
minView = coerce (Map.minView @(Key o k) @a)

-- | The value at the greatest key and the rest, if any.
maxView :: forall o k a. IMap o k a -> Maybe (a, IMap o k a)
maxView = coerce (Map.maxView @(Key o k) @a)

-- | Whether the tree is ordered and balanced, and its sizes are right.
valid :: forall o k a. OrdI o k => IMap o k a -> Bool
valid = coerce (Map.valid @(Key o k) @a)

-- | The 'union' of many maps.
unions :: forall o k a f. (Foldable f, OrdI o k) => f (IMap o k a) -> IMap o k a
unions = Foldable.foldl' union empty

-- | 'unionWith' for many maps.
unionsWith ::
  forall o k a f. (Foldable f, OrdI o k) => (a -> a -> a) -> f (IMap o k a) -> IMap o k a
unionsWith f = Foldable.foldl' (unionWith f) empty

-- | 'alter' with an effect.
alterF ::
  forall o k a f. (OrdI o k, Functor f) =>
  (Maybe a -> f (Maybe a)) -> k -> IMap o k a -> f (IMap o k a)
alterF f k (IMap m) = IMap <$> Map.alterF f (Key k) m

-- | Replaces each value by the result of an action, in order.
traverseWithKey ::
  forall o k a b f. Applicative f => (k -> a -> f b) -> IMap o k a -> f (IMap o k b)
traverseWithKey f (IMap m) = IMap <$> Map.traverseWithKey (\(Key k) -> f k) m

-- | Changes every key, and moves the entries into the order @o@.
mapKeys :: forall o j p k a. OrdI o j => (k -> j) -> IMap p k a -> IMap o j a
mapKeys f (IMap m) = IMap (Map.mapKeys (\(Key k) -> Key (f k)) m)
