-- | Merging two maps by tactics, which evaluate the values that they make.
module Data.IntMap.Merge.Strict (
  WhenMissing, WhenMatched,
  SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing, preserveMissing,
  filterMissing, filterAMissing, runWhenMissing, runWhenMatched, lmapWhenMissing,
  contramapFirstWhenMatched, contramapSecondWhenMatched,
  zipWithMaybeAMatched, zipWithAMatched, zipWithMaybeMatched, zipWithMatched,
  traverseMaybeMissing, traverseMissing, mapMaybeMissing, mapMissing, mapWhenMissing,
  mapWhenMatched, preserveMissing',
) where

import Dictum.Containers.IntMap.Merge hiding (
  mapMaybeMissing, mapMissing, mapWhenMatched, mapWhenMissing, traverseMaybeMissing,
  traverseMissing, zipWithAMatched, zipWithMatched, zipWithMaybeAMatched, zipWithMaybeMatched,
  )
import Dictum.Containers.IntMap.Merge qualified as Merge
import Dictum.Containers.Patricia (Key)
import Dictum.Containers.Strictness

-- | 'zipWithMaybeMatched' with effects.
zipWithMaybeAMatched :: Applicative f => (Key -> a -> b -> f (Maybe c)) -> WhenMatched f a b c
zipWithMaybeAMatched f = Merge.zipWithMaybeAMatched Strict f

-- | 'zipWithMatched' with effects.
zipWithAMatched :: Applicative f => (Key -> a -> b -> f c) -> WhenMatched f a b c
zipWithAMatched f = Merge.zipWithAMatched Strict f

-- | Combines the two values, or drops the key.
zipWithMaybeMatched :: Applicative f => (Key -> a -> b -> Maybe c) -> WhenMatched f a b c
zipWithMaybeMatched f = Merge.zipWithMaybeMatched Strict f

-- | Combines the two values.
zipWithMatched :: Applicative f => (Key -> a -> b -> c) -> WhenMatched f a b c
zipWithMatched f = Merge.zipWithMatched Strict f

-- | 'mapMaybeMissing' with effects.
traverseMaybeMissing :: Applicative f => (Key -> a -> f (Maybe c)) -> WhenMissing f a c
traverseMaybeMissing f = Merge.traverseMaybeMissing Strict f

-- | 'mapMissing' with effects.
traverseMissing :: Applicative f => (Key -> a -> f c) -> WhenMissing f a c
traverseMissing f = Merge.traverseMissing Strict f

-- | Replaces or drops each value.
mapMaybeMissing :: Applicative f => (Key -> a -> Maybe c) -> WhenMissing f a c
mapMaybeMissing f = Merge.mapMaybeMissing Strict f

-- | Replaces each value.
mapMissing :: Applicative f => (Key -> a -> c) -> WhenMissing f a c
mapMissing f = Merge.mapMissing Strict f

-- | Changes the values that a tactic gives.
mapWhenMissing :: Functor f => (c -> d) -> WhenMissing f a c -> WhenMissing f a d
mapWhenMissing f x = Merge.mapWhenMissing Strict f x

-- | Changes the values that a tactic gives.
mapWhenMatched :: Functor f => (c -> d) -> WhenMatched f a b c -> WhenMatched f a b d
mapWhenMatched f x = Merge.mapWhenMatched Strict f x

-- | Keeps the entries, and evaluates their values.
preserveMissing' :: Applicative f => WhenMissing f a a
preserveMissing' = mapMissing (const id)
