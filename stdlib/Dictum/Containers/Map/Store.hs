-- | The operations on maps that store values, each written once for both kinds of 'Strictness'.
module Dictum.Containers.Map.Store (
  singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey,
  update, updateWithKey, updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax,
  updateMinWithKey, updateMaxWithKey, mergeWithKey, unionWith, unionWithKey, unionsWith,
  differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, map, mapWithKey,
  traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith,
  mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, fromSet, fromList, fromListWith,
  fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList,
  fromDescList, fromDescListWith, fromDescListWithKey, fromDistinctDescList,
) where

import Control.Applicative (liftA2)
import Data.Foldable (foldl')
import Dictum.Containers.Map.Query (changeAt, delete, keepWhere, lookup, separate)
import Dictum.Containers.SetType
import Dictum.Containers.Strictness
import Dictum.Containers.Tree
import Prelude hiding (lookup, map)

-- | The map with one entry.
singleton :: Strictness -> k -> a -> Map k a
{-# INLINE singleton #-}
singleton s k x = stored s x (\y -> Node 1 k y Tip Tip)

-- | Adds an entry, replacing any with that key.
insert :: Ord k => Strictness -> k -> a -> Map k a -> Map k a
{-# INLINE insert #-}
insert s k x m = stored s x (\y -> insertEntry k y m)

-- | Adds an entry, or combines the new value with the old.
insertWith :: Ord k => Strictness -> (a -> a -> a) -> k -> a -> Map k a -> Map k a
{-# INLINE insertWith #-}
insertWith s f = insertWithKey s (const f)

-- | 'insertWith' that also passes the key.
insertWithKey :: Ord k => Strictness -> (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
{-# INLINE insertWithKey #-}
insertWithKey s f !k x = go
  where
    go Tip = singleton s k x
    go (Node n j y l r) = case compare k j of
      LT -> balance j y (go l) r
      GT -> balance j y l (go r)
      EQ -> stored s (f k x y) (\z -> Node n k z l r)

-- | The old value, and the result of 'insertWithKey'.
insertLookupWithKey ::
  Ord k => Strictness -> (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
{-# INLINE insertLookupWithKey #-}
insertLookupWithKey s f k x m = (lookup k m, insertWithKey s f k x m)

-- | Changes the value at a key, if any.
adjust :: Ord k => Strictness -> (a -> a) -> k -> Map k a -> Map k a
{-# INLINE adjust #-}
adjust s f = adjustWithKey s (const f)

-- | 'adjust' that also passes the key.
adjustWithKey :: Ord k => Strictness -> (k -> a -> a) -> k -> Map k a -> Map k a
{-# INLINE adjustWithKey #-}
adjustWithKey s f !k = go
  where
    go Tip = Tip
    go (Node n j y l r) = case compare k j of
      LT -> Node n j y (go l) r
      GT -> Node n j y l (go r)
      EQ -> stored s (f j y) (\z -> Node n j z l r)

change :: Ord k => Strictness -> Maybe a -> (k -> a -> Maybe a) -> k -> Map k a -> Map k a
{-# INLINE change #-}
change s absent present !k = go
  where
    go Tip = maybe Tip (singleton s k) absent
    go (Node _ j y l r) = case compare k j of
      LT -> balance j y (go l) r
      GT -> balance j y l (go r)
      EQ -> joinMaybe j (storedMaybe s (present j y)) l r

-- | Changes or removes the value at a key, if any.
update :: Ord k => Strictness -> (a -> Maybe a) -> k -> Map k a -> Map k a
{-# INLINE update #-}
update s f = change s Nothing (const f)

-- | 'update' that also passes the key.
updateWithKey :: Ord k => Strictness -> (k -> a -> Maybe a) -> k -> Map k a -> Map k a
{-# INLINE updateWithKey #-}
updateWithKey s = change s Nothing

-- | 'updateWithKey', with the new value, or the old one if it was removed.
updateLookupWithKey ::
  Ord k => Strictness -> (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
{-# INLINE updateLookupWithKey #-}
updateLookupWithKey s f k m = (maybe (lookup k m) Just (lookup k updated), updated)
  where
    updated = updateWithKey s f k m

-- | Adds, changes or removes the value at a key.
alter :: Ord k => Strictness -> (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
{-# INLINE alter #-}
alter s f = change s (f Nothing) (\_ x -> f (Just x))

-- | 'alter' with an effect.
alterF ::
  (Ord k, Functor f) => Strictness -> (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
{-# INLINE alterF #-}
alterF s f k m = maybe (delete k m) (\x -> alter s (const (Just x)) k m) <$> f (lookup k m)

-- | Changes or removes the value at a position.
updateAt :: Strictness -> (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
{-# INLINE updateAt #-}
updateAt s f = changeAt (\k x -> storedMaybe s (f k x))

-- | Changes or removes the value at the least key.
updateMin :: Strictness -> (a -> Maybe a) -> Map k a -> Map k a
{-# INLINE updateMin #-}
updateMin s f = updateMinWithKey s (const f)

-- | Changes or removes the value at the greatest key.
updateMax :: Strictness -> (a -> Maybe a) -> Map k a -> Map k a
{-# INLINE updateMax #-}
updateMax s f = updateMaxWithKey s (const f)

-- | 'updateMin' that also passes the key.
updateMinWithKey :: Strictness -> (k -> a -> Maybe a) -> Map k a -> Map k a
{-# INLINE updateMinWithKey #-}
updateMinWithKey s f m = if null m then m else updateAt s f 0 m

-- | 'updateMax' that also passes the key.
updateMaxWithKey :: Strictness -> (k -> a -> Maybe a) -> Map k a -> Map k a
{-# INLINE updateMaxWithKey #-}
updateMaxWithKey s f m = if null m then m else updateAt s f (size m - 1) m

-- | Merges two maps, given what to do with shared keys and with the parts that only one has.
mergeWithKey ::
  Ord k =>
  Strictness -> (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
{-# INLINE mergeWithKey #-}
mergeWithKey s both onlyFirst onlySecond = go
  where
    go Tip Tip = Tip
    go Tip n = onlySecond n
    go m Tip = onlyFirst m
    go (Node _ k x l r) n = case splitTree k n of
      Split below at above -> joinMaybe k (merged k x at) (go l below) (go r above)
    merged k x (Just y) = storedMaybe s (both k x y)
    merged k x Nothing = case onlyFirst (Node 1 k x Tip Tip) of
      Node _ _ z _ _ -> Just z
      Tip -> Nothing

-- | The entries of both maps, combining the values of shared keys.
unionWith :: Ord k => Strictness -> (a -> a -> a) -> Map k a -> Map k a -> Map k a
{-# INLINE unionWith #-}
unionWith s f = unionWithKey s (const f)

-- | 'unionWith' that also passes the key.
unionWithKey :: Ord k => Strictness -> (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
{-# INLINE unionWithKey #-}
unionWithKey s f = mergeWithKey s (\k x y -> Just (f k x y)) id id

-- | 'unionWith' for many maps.
unionsWith :: (Foldable f, Ord k) => Strictness -> (a -> a -> a) -> f (Map k a) -> Map k a
{-# INLINE unionsWith #-}
unionsWith s f = foldl' (unionWith s f) Tip

-- | Changes or removes the values of the first map whose keys the second has.
differenceWith :: Ord k => Strictness -> (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
{-# INLINE differenceWith #-}
differenceWith s f = differenceWithKey s (const f)

-- | 'differenceWith' that also passes the key.
differenceWithKey ::
  Ord k => Strictness -> (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
{-# INLINE differenceWithKey #-}
differenceWithKey s f = mergeWithKey s f id (const Tip)

-- | Combines the values of shared keys, and drops the others.
intersectionWith :: Ord k => Strictness -> (a -> b -> c) -> Map k a -> Map k b -> Map k c
{-# INLINE intersectionWith #-}
intersectionWith s f = intersectionWithKey s (const f)

-- | 'intersectionWith' that also passes the key.
intersectionWithKey :: Ord k => Strictness -> (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
{-# INLINE intersectionWithKey #-}
intersectionWithKey s f = mergeWithKey s (\k x y -> Just (f k x y)) (const Tip) (const Tip)

-- | Applies a function to every value.
map :: Strictness -> (a -> b) -> Map k a -> Map k b
{-# INLINE map #-}
map s f = mapWithKey s (const f)

-- | 'map' that also passes the key.
mapWithKey :: Strictness -> (k -> a -> b) -> Map k a -> Map k b
{-# INLINE mapWithKey #-}
mapWithKey s f = go
  where
    go Tip = Tip
    go (Node n k x l r) = stored s (f k x) (\y -> Node n k y (go l) (go r))

-- | Replaces each value by the result of an action, in order.
traverseWithKey :: Applicative f => Strictness -> (k -> a -> f b) -> Map k a -> f (Map k b)
{-# INLINE traverseWithKey #-}
traverseWithKey s f = go
  where
    go Tip = pure Tip
    go (Node n k x l r) =
      liftA2 (\left y right -> stored s y (\z -> Node n k z left right)) (go l) (f k x) <*> go r

-- | 'traverseWithKey' that may drop entries.
traverseMaybeWithKey ::
  Applicative f => Strictness -> (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
{-# INLINE traverseMaybeWithKey #-}
traverseMaybeWithKey s f m = mapMaybe s id <$> traverseWithKey Lazy f m

-- | Maps the values while passing a state from left to right.
mapAccum :: Strictness -> (c -> a -> (c, b)) -> c -> Map k a -> (c, Map k b)
{-# INLINE mapAccum #-}
mapAccum s f = mapAccumWithKey s (\state _ -> f state)

-- | 'mapAccum' that also passes the key.
mapAccumWithKey :: Strictness -> (c -> k -> a -> (c, b)) -> c -> Map k a -> (c, Map k b)
{-# INLINE mapAccumWithKey #-}
mapAccumWithKey s f = go
  where
    go state Tip = (state, Tip)
    go state (Node n k x l r) =
      let (before, left) = go state l
          (after, y) = f before k x
          (final, right) = go after r
       in stored s y (\z -> (final, Node n k z left right))

-- | 'mapAccumWithKey' from right to left.
mapAccumRWithKey :: Strictness -> (c -> k -> a -> (c, b)) -> c -> Map k a -> (c, Map k b)
{-# INLINE mapAccumRWithKey #-}
mapAccumRWithKey s f state m = fmap mirror (mapAccumWithKey s f state (mirror m))

mirror :: Map k a -> Map k a
mirror Tip = Tip
mirror (Node n k x l r) = Node n k x (mirror r) (mirror l)

-- | Changes every key, combining the values of keys that collide.
mapKeysWith :: Ord j => Strictness -> (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
{-# INLINE mapKeysWith #-}
mapKeysWith s f g = foldlWithKey' (\m k x -> insertWith s f (g k) x m) Tip

-- | Replaces or drops each value.
mapMaybe :: Strictness -> (a -> Maybe b) -> Map k a -> Map k b
{-# INLINE mapMaybe #-}
mapMaybe s f = mapMaybeWithKey s (const f)

-- | 'mapMaybe' that also passes the key.
mapMaybeWithKey :: Strictness -> (k -> a -> Maybe b) -> Map k a -> Map k b
{-# INLINE mapMaybeWithKey #-}
mapMaybeWithKey s f = keepWhere (\k x -> storedMaybe s (f k x))

-- | Sends each value to one of two maps.
mapEither :: Strictness -> (a -> Either b c) -> Map k a -> (Map k b, Map k c)
{-# INLINE mapEither #-}
mapEither s f = mapEitherWithKey s (const f)

-- | 'mapEither' that also passes the key.
mapEitherWithKey :: Strictness -> (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
{-# INLINE mapEitherWithKey #-}
mapEitherWithKey s f =
  separate (\k -> either (\y -> stored s y Left) (\y -> stored s y Right) . f k)

-- | Computes a value for each key of a set.
fromSet :: Strictness -> (k -> a) -> Set k -> Map k a
{-# INLINE fromSet #-}
fromSet s f (Set m) = mapWithKey s (\k _ -> f k) m

-- | Builds a map; the last value for a key wins.
fromList :: Ord k => Strictness -> [(k, a)] -> Map k a
{-# INLINE fromList #-}
fromList s = fromEntries . storedEntries s

storedEntries :: Strictness -> [(k, a)] -> [(k, a)]
{-# INLINE storedEntries #-}
storedEntries Lazy entries = entries
storedEntries Strict entries = [entry | entry@(_, !_) <- entries]

-- | Builds a map, combining each later value for a key with the earlier.
fromListWith :: Ord k => Strictness -> (a -> a -> a) -> [(k, a)] -> Map k a
{-# INLINE fromListWith #-}
fromListWith s f = fromListWithKey s (const f)

-- | 'fromListWith' that also passes the key.
fromListWithKey :: Ord k => Strictness -> (k -> a -> a -> a) -> [(k, a)] -> Map k a
{-# INLINE fromListWithKey #-}
fromListWithKey s f = foldl' (\m (k, x) -> insertWithKey s f k x m) Tip

-- | 'fromList' in linear time, for ascending keys.
fromAscList :: Eq k => Strictness -> [(k, a)] -> Map k a
{-# INLINE fromAscList #-}
fromAscList s = fromAscListWith s const

-- | 'fromListWith' for ascending keys.
fromAscListWith :: Eq k => Strictness -> (a -> a -> a) -> [(k, a)] -> Map k a
{-# INLINE fromAscListWith #-}
fromAscListWith s f = fromAscListWithKey s (const f)

-- | 'fromListWithKey' for ascending keys.
fromAscListWithKey :: Eq k => Strictness -> (k -> a -> a -> a) -> [(k, a)] -> Map k a
{-# INLINE fromAscListWithKey #-}
fromAscListWithKey s f = fromSorted . combineRuns s f

-- | 'fromList' for strictly ascending keys.
fromDistinctAscList :: Strictness -> [(k, a)] -> Map k a
{-# INLINE fromDistinctAscList #-}
fromDistinctAscList s = fromSorted . storedEntries s

fromSorted :: [(k, a)] -> Map k a
fromSorted = fst . fromRun (\_ _ -> True)

-- | 'fromList' in linear time, for descending keys.
fromDescList :: Eq k => Strictness -> [(k, a)] -> Map k a
{-# INLINE fromDescList #-}
fromDescList s = fromDescListWith s const

-- | 'fromListWith' for descending keys.
fromDescListWith :: Eq k => Strictness -> (a -> a -> a) -> [(k, a)] -> Map k a
{-# INLINE fromDescListWith #-}
fromDescListWith s f = fromDescListWithKey s (const f)

-- | 'fromListWithKey' for descending keys.
fromDescListWithKey :: Eq k => Strictness -> (k -> a -> a -> a) -> [(k, a)] -> Map k a
{-# INLINE fromDescListWithKey #-}
fromDescListWithKey s f = mirror . fromAscListWithKey s f

-- | 'fromList' for strictly descending keys.
fromDistinctDescList :: Strictness -> [(k, a)] -> Map k a
{-# INLINE fromDistinctDescList #-}
fromDistinctDescList s = mirror . fromDistinctAscList s
