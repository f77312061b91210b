-- | The operations on integer maps that store values, each written once for both kinds of
-- 'Strictness'.
module Dictum.Containers.IntMap.Store (
  singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey,
  update, updateWithKey, updateLookupWithKey, alter, alterF, updateMin, updateMax,
  updateMinWithKey, updateMaxWithKey, mergeWithKey, unionWith, unionWithKey, unionsWith,
  differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, map, mapWithKey,
  traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
  mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith,
  fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
) where

import Data.Foldable (foldl')
import Data.Traversable (mapAccumL, mapAccumR)
import Dictum.Containers.Bitmaps (IntSet)
import Dictum.Containers.IntMap.Query (delete, keysOf, lookup, lookupMax, lookupMin)
import Dictum.Containers.Patricia
import Dictum.Containers.Strictness
import Prelude hiding (lookup, map)

-- | The map with one entry.
singleton :: Strictness -> Key -> a -> IntMap a
{-# INLINE singleton #-}
singleton s k x = stored s x (Leaf k)

optionalLeaf :: Strictness -> Key -> Maybe a -> IntMap a
{-# INLINE optionalLeaf #-}
optionalLeaf s k = maybe Nil (singleton s k)

-- | Adds an entry, replacing any with that key.
insert :: Strictness -> Key -> a -> IntMap a -> IntMap a
{-# INLINE insert #-}
insert s k x m = stored s x (\y -> insertEntry k y m)

-- | Adds an entry, or combines the new value with the old.
insertWith :: Strictness -> (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
{-# INLINE insertWith #-}
insertWith s f = insertWithKey s (const f)

-- | 'insertWith' that also passes the key.
insertWithKey :: Strictness -> (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
{-# INLINE insertWithKey #-}
insertWithKey s f k x = changeLeaf (singleton s k x) (singleton s k . f k x) k

-- | The old value, and the result of 'insertWithKey'.
insertLookupWithKey ::
  Strictness -> (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
{-# INLINE insertLookupWithKey #-}
insertLookupWithKey s f k x m = (lookup k m, insertWithKey s f k x m)

-- | Changes the value at a key, if any.
adjust :: Strictness -> (a -> a) -> Key -> IntMap a -> IntMap a
{-# INLINE adjust #-}
adjust s f = adjustWithKey s (const f)

-- | 'adjust' that also passes the key.
adjustWithKey :: Strictness -> (Key -> a -> a) -> Key -> IntMap a -> IntMap a
{-# INLINE adjustWithKey #-}
adjustWithKey s f k = changeLeaf Nil (singleton s k . f k) k

-- | Changes or removes the value at a key, if any.
update :: Strictness -> (a -> Maybe a) -> Key -> IntMap a -> IntMap a
{-# INLINE update #-}
update s f = updateWithKey s (const f)

-- | 'update' that also passes the key.
updateWithKey :: Strictness -> (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
{-# INLINE updateWithKey #-}
updateWithKey s f k = changeLeaf Nil (optionalLeaf s k . f k) k

-- | The old value, and the result of 'updateWithKey'.
updateLookupWithKey :: Strictness -> (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
{-# INLINE updateLookupWithKey #-}
updateLookupWithKey s f k m = (lookup k m, updateWithKey s f k m)

-- | Adds, changes or removes the value at a key.
alter :: Strictness -> (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
{-# INLINE alter #-}
alter s f k = changeLeaf (optionalLeaf s k (f Nothing)) (optionalLeaf s k . f . Just) k

-- | 'alter' with an effect.
alterF :: Functor f => Strictness -> (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
{-# INLINE alterF #-}
alterF s f k m = maybe (delete k m) (\x -> insert s k x m) <$> f (lookup k m)

-- | Changes or removes the value at the least key.
updateMin :: Strictness -> (a -> Maybe a) -> IntMap a -> IntMap a
{-# INLINE updateMin #-}
updateMin s f = updateMinWithKey s (const f)

-- | Changes or removes the value at the greatest key.
updateMax :: Strictness -> (a -> Maybe a) -> IntMap a -> IntMap a
{-# INLINE updateMax #-}
updateMax s f = updateMaxWithKey s (const f)

-- | 'updateMin' that also passes the key.
updateMinWithKey :: Strictness -> (Key -> a -> Maybe a) -> IntMap a -> IntMap a
{-# INLINE updateMinWithKey #-}
updateMinWithKey s f m = maybe m (\(k, _) -> updateWithKey s f k m) (lookupMin m)

-- | 'updateMax' that also passes the key.
updateMaxWithKey :: Strictness -> (Key -> a -> Maybe a) -> IntMap a -> IntMap a
{-# INLINE updateMaxWithKey #-}
updateMaxWithKey s f m = maybe m (\(k, _) -> updateWithKey s f k m) (lookupMax m)

-- | Merges two maps, given what to do with shared keys and with the parts that only one has.
mergeWithKey ::
  Strictness -> (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) ->
  IntMap a -> IntMap b -> IntMap c
{-# INLINE mergeWithKey #-}
mergeWithKey s both = merge (\k x y -> optionalLeaf s k (both k x y))

-- | The entries of both maps, combining the values of shared keys.
unionWith :: Strictness -> (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
{-# INLINE unionWith #-}
unionWith s f = unionWithKey s (const f)

-- | 'unionWith' that also passes the key.
unionWithKey :: Strictness -> (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
{-# INLINE unionWithKey #-}
unionWithKey s f = merge (\k x y -> singleton s k (f k x y)) id id

-- | 'unionWith' for many maps.
unionsWith :: Foldable f => Strictness -> (a -> a -> a) -> f (IntMap a) -> IntMap a
{-# INLINE unionsWith #-}
unionsWith s f = foldl' (unionWith s f) Nil

-- | Changes or removes the values of the first map whose keys the second has.
differenceWith :: Strictness -> (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
{-# INLINE differenceWith #-}
differenceWith s f = differenceWithKey s (const f)

-- | 'differenceWith' that also passes the key.
differenceWithKey :: Strictness -> (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
{-# INLINE differenceWithKey #-}
differenceWithKey s f = mergeWithKey s f id (const Nil)

-- | Combines the values of shared keys, and drops the others.
intersectionWith :: Strictness -> (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
{-# INLINE intersectionWith #-}
intersectionWith s f = intersectionWithKey s (const f)

-- | 'intersectionWith' that also passes the key.
intersectionWithKey :: Strictness -> (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
{-# INLINE intersectionWithKey #-}
intersectionWithKey s f = merge (\k x y -> singleton s k (f k x y)) (const Nil) (const Nil)

-- | Applies a function to every value.
map :: Strictness -> (a -> b) -> IntMap a -> IntMap b
{-# INLINE map #-}
map s f = mapWithKey s (const f)

-- | 'map' that also passes the key.
mapWithKey :: Strictness -> (Key -> a -> b) -> IntMap a -> IntMap b
{-# INLINE mapWithKey #-}
mapWithKey s f = mapLeaves (\k x -> singleton s k (f k x))

-- | Replaces each value by the result of an action, in order.
traverseWithKey :: Applicative f => Strictness -> (Key -> a -> f b) -> IntMap a -> f (IntMap b)
{-# INLINE traverseWithKey #-}
traverseWithKey s f = traverseLeaves (\k x -> singleton s k <$> f k x)

-- | 'traverseWithKey' that may drop entries.
traverseMaybeWithKey ::
  Applicative f => Strictness -> (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
{-# INLINE traverseMaybeWithKey #-}
traverseMaybeWithKey s f = traverseLeaves (\k x -> optionalLeaf s k <$> f k x)

-- | Maps the values while passing a state from left to right.
mapAccum :: Strictness -> (c -> a -> (c, b)) -> c -> IntMap a -> (c, IntMap b)
{-# INLINE mapAccum #-}
mapAccum s f = mapAccumWithKey s (\state _ -> f state)

-- | 'mapAccum' that also passes the key.
mapAccumWithKey :: Strictness -> (c -> Key -> a -> (c, b)) -> c -> IntMap a -> (c, IntMap b)
{-# INLINE mapAccumWithKey #-}
mapAccumWithKey s f state m = map s id <$> mapAccumL (uncurry . f) state (mapWithKey Lazy (,) m)

-- | 'mapAccumWithKey' from right to left.
mapAccumRWithKey :: Strictness -> (c -> Key -> a -> (c, b)) -> c -> IntMap a -> (c, IntMap b)
{-# INLINE mapAccumRWithKey #-}
mapAccumRWithKey s f state m = map s id <$> mapAccumR (uncurry . f) state (mapWithKey Lazy (,) m)

-- | Changes every key, combining the values of keys that collide.
mapKeysWith :: Strictness -> (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
{-# INLINE mapKeysWith #-}
mapKeysWith s f g = foldlWithKey' (\m k x -> insertWith s f (g k) x m) Nil

-- | Replaces or drops each value.
mapMaybe :: Strictness -> (a -> Maybe b) -> IntMap a -> IntMap b
{-# INLINE mapMaybe #-}
mapMaybe s f = mapMaybeWithKey s (const f)

-- | 'mapMaybe' that also passes the key.
mapMaybeWithKey :: Strictness -> (Key -> a -> Maybe b) -> IntMap a -> IntMap b
{-# INLINE mapMaybeWithKey #-}
mapMaybeWithKey s f = mapLeaves (\k x -> optionalLeaf s k (f k x))

-- | Sends each value to one of two maps.
mapEither :: Strictness -> (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
{-# INLINE mapEither #-}
mapEither s f = mapEitherWithKey s (const f)

-- | 'mapEither' that also passes the key.
mapEitherWithKey :: Strictness -> (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
{-# INLINE mapEitherWithKey #-}
mapEitherWithKey s f m =
  (mapMaybe s (either Just (const Nothing)) sides, mapMaybe s (either (const Nothing) Just) sides)
  where
    sides = mapWithKey Strict f m

-- | Computes a value for each key of a set.
fromSet :: Strictness -> (Key -> a) -> IntSet -> IntMap a
{-# INLINE fromSet #-}
fromSet s f = mapWithKey s (\k _ -> f k) . keysOf

-- | Builds a map; the last value for a key wins.
fromList :: Strictness -> [(Key, a)] -> IntMap a
{-# INLINE fromList #-}
fromList s = foldl' (\m (k, x) -> insert s k x m) Nil

-- | Builds a map, combining each later value for a key with the earlier.
fromListWith :: Strictness -> (a -> a -> a) -> [(Key, a)] -> IntMap a
{-# INLINE fromListWith #-}
fromListWith s f = fromListWithKey s (const f)

-- | 'fromListWith' that also passes the key.
fromListWithKey :: Strictness -> (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
{-# INLINE fromListWithKey #-}
fromListWithKey s f = foldl' (\m (k, x) -> insertWithKey s f k x m) Nil

-- | 'fromList' for ascending keys.
fromAscList :: Strictness -> [(Key, a)] -> IntMap a
{-# INLINE fromAscList #-}
fromAscList s = fromList s

-- | 'fromListWith' for ascending keys.
fromAscListWith :: Strictness -> (a -> a -> a) -> [(Key, a)] -> IntMap a
{-# INLINE fromAscListWith #-}
fromAscListWith s = fromListWith s

-- | 'fromListWithKey' for ascending keys.
fromAscListWithKey :: Strictness -> (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
{-# INLINE fromAscListWithKey #-}
fromAscListWithKey s = fromListWithKey s

-- | 'fromList' for strictly ascending keys.
fromDistinctAscList :: Strictness -> [(Key, a)] -> IntMap a
{-# INLINE fromDistinctAscList #-}
fromDistinctAscList s = fromList s
