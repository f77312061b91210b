-- | Merging two maps by tactics, which evaluate the values that they make.
module Data.Map.Merge.Strict (
  WhenMissing, WhenMatched,
  SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing, preserveMissing,
  filterMissing, filterAMissing, runWhenMissing, runWhenMatched, lmapWhenMissing,
  contramapFirstWhenMatched, contramapSecondWhenMatched,
  zipWithMaybeAMatched, zipWithAMatched, zipWithMaybeMatched, zipWithMatched,
  traverseMaybeMissing, traverseMissing, mapMaybeMissing, mapMissing, mapWhenMissing,
  mapWhenMatched, preserveMissing',
) where

import Dictum.Containers.Map.Merge hiding (
  mapMaybeMissing, mapMissing, mapWhenMatched, mapWhenMissing, traverseMaybeMissing,
  traverseMissing, zipWithAMatched, zipWithMatched, zipWithMaybeAMatched, zipWithMaybeMatched,
  )
import Dictum.Containers.Map.Merge qualified as Merge
import Dictum.Containers.Strictness

-- | 'zipWithMaybeMatched' with effects.
zipWithMaybeAMatched :: Applicative f => (k -> a -> b -> f (Maybe c)) -> WhenMatched f k a b c
zipWithMaybeAMatched f = Merge.zipWithMaybeAMatched Strict f

-- | 'zipWithMatched' with effects.
zipWithAMatched :: Applicative f => (k -> a -> b -> f c) -> WhenMatched f k a b c
zipWithAMatched f = Merge.zipWithAMatched Strict f

-- | Combines the two values, or drops the key.
zipWithMaybeMatched :: Applicative f => (k -> a -> b -> Maybe c) -> WhenMatched f k a b c
zipWithMaybeMatched f = Merge.zipWithMaybeMatched Strict f

-- | Combines the two values.
zipWithMatched :: Applicative f => (k -> a -> b -> c) -> WhenMatched f k a b c
zipWithMatched f = Merge.zipWithMatched Strict f

-- | 'mapMaybeMissing' with effects.
traverseMaybeMissing :: Applicative f => (k -> a -> f (Maybe c)) -> WhenMissing f k a c
traverseMaybeMissing f = Merge.traverseMaybeMissing Strict f

-- | 'mapMissing' with effects.
traverseMissing :: Applicative f => (k -> a -> f c) -> WhenMissing f k a c
traverseMissing f = Merge.traverseMissing Strict f

-- | Replaces or drops each value.
mapMaybeMissing :: Applicative f => (k -> a -> Maybe c) -> WhenMissing f k a c
mapMaybeMissing f = Merge.mapMaybeMissing Strict f

-- | Replaces each value.
mapMissing :: Applicative f => (k -> a -> c) -> WhenMissing f k a c
mapMissing f = Merge.mapMissing Strict f

-- | Changes the values that a tactic gives.
mapWhenMissing :: Functor f => (c -> d) -> WhenMissing f k a c -> WhenMissing f k a d
mapWhenMissing f x = Merge.mapWhenMissing Strict f x

-- | Changes the values that a tactic gives.
mapWhenMatched :: Functor f => (c -> d) -> WhenMatched f k a b c -> WhenMatched f k a b d
mapWhenMatched f x = Merge.mapWhenMatched Strict f x

-- | Keeps the entries, and evaluates their values.
preserveMissing' :: Applicative f => WhenMissing f k a a
preserveMissing' = mapMissing (const id)
