-- | Merging two maps by tactics, which leave the values that they make unevaluated.
module Data.IntMap.Merge.Lazy (
  WhenMissing, WhenMatched,
  SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing, preserveMissing,
  filterMissing, filterAMissing, runWhenMissing, runWhenMatched, lmapWhenMissing,
  contramapFirstWhenMatched, contramapSecondWhenMatched,
  zipWithMaybeAMatched, zipWithAMatched, zipWithMaybeMatched, zipWithMatched,
  traverseMaybeMissing, traverseMissing, mapMaybeMissing, mapMissing, mapWhenMissing,
  mapWhenMatched,
) where

import Dictum.Containers.IntMap.Merge hiding (
  mapMaybeMissing, mapMissing, mapWhenMatched, mapWhenMissing, traverseMaybeMissing,
  traverseMissing, zipWithAMatched, zipWithMatched, zipWithMaybeAMatched, zipWithMaybeMatched,
  )
import Dictum.Containers.IntMap.Merge qualified as Merge
import Dictum.Containers.Patricia (Key)
import Dictum.Containers.Strictness

-- | 'zipWithMaybeMatched' with effects.
zipWithMaybeAMatched :: (Key -> a -> b -> f (Maybe c)) -> WhenMatched f a b c
zipWithMaybeAMatched = WhenMatched

-- | 'zipWithMatched' with effects.
zipWithAMatched :: Applicative f => (Key -> a -> b -> f c) -> WhenMatched f a b c
zipWithAMatched f = Merge.zipWithAMatched Lazy f

-- | Combines the two values, or drops the key.
zipWithMaybeMatched :: Applicative f => (Key -> a -> b -> Maybe c) -> WhenMatched f a b c
zipWithMaybeMatched f = Merge.zipWithMaybeMatched Lazy f

-- | Combines the two values.
zipWithMatched :: Applicative f => (Key -> a -> b -> c) -> WhenMatched f a b c
zipWithMatched f = Merge.zipWithMatched Lazy f

-- | 'mapMaybeMissing' with effects.
traverseMaybeMissing :: Applicative f => (Key -> a -> f (Maybe c)) -> WhenMissing f a c
traverseMaybeMissing f = Merge.traverseMaybeMissing Lazy f

-- | 'mapMissing' with effects.
traverseMissing :: Applicative f => (Key -> a -> f c) -> WhenMissing f a c
traverseMissing f = Merge.traverseMissing Lazy f

-- | Replaces or drops each value.
mapMaybeMissing :: Applicative f => (Key -> a -> Maybe c) -> WhenMissing f a c
mapMaybeMissing f = Merge.mapMaybeMissing Lazy f

-- | Replaces each value.
mapMissing :: Applicative f => (Key -> a -> c) -> WhenMissing f a c
mapMissing f = Merge.mapMissing Lazy f

-- | Changes the values that a tactic gives.
mapWhenMissing :: Functor f => (c -> d) -> WhenMissing f a c -> WhenMissing f a d
mapWhenMissing f x = Merge.mapWhenMissing Lazy f x

-- | Changes the values that a tactic gives.
mapWhenMatched :: Functor f => (c -> d) -> WhenMatched f a b c -> WhenMatched f a b d
mapWhenMatched f x = Merge.mapWhenMatched Lazy f x
