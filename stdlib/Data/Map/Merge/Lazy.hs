-- | Merging two maps by tactics, which leave the values that they make unevaluated.
module Data.Map.Merge.Lazy (
  WhenMissing, WhenMatched,
  SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing, preserveMissing,
  filterMissing, filterAMissing, runWhenMissing, runWhenMatched, lmapWhenMissing,
  contramapFirstWhenMatched, contramapSecondWhenMatched,
  zipWithMaybeAMatched, zipWithAMatched, zipWithMaybeMatched, zipWithMatched,
  traverseMaybeMissing, traverseMissing, mapMaybeMissing, mapMissing, mapWhenMissing,
  mapWhenMatched,
) where

import Dictum.Containers.Map.Merge hiding (
  mapMaybeMissing, mapMissing, mapWhenMatched, mapWhenMissing, traverseMaybeMissing,
  traverseMissing, zipWithAMatched, zipWithMatched, zipWithMaybeAMatched, zipWithMaybeMatched,
  )
import Dictum.Containers.Map.Merge qualified as Merge
import Dictum.Containers.Strictness

-- | 'zipWithMaybeMatched' with effects.
zipWithMaybeAMatched :: (k -> a -> b -> f (Maybe c)) -> WhenMatched f k a b c
zipWithMaybeAMatched = WhenMatched

-- | 'zipWithMatched' with effects.
zipWithAMatched :: Applicative f => (k -> a -> b -> f c) -> WhenMatched f k a b c
zipWithAMatched f = Merge.zipWithAMatched Lazy f

-- | Combines the two values, or drops the key.
zipWithMaybeMatched :: Applicative f => (k -> a -> b -> Maybe c) -> WhenMatched f k a b c
zipWithMaybeMatched f = Merge.zipWithMaybeMatched Lazy f

-- | Combines the two values.
zipWithMatched :: Applicative f => (k -> a -> b -> c) -> WhenMatched f k a b c
zipWithMatched f = Merge.zipWithMatched Lazy f

-- | 'mapMaybeMissing' with effects.
traverseMaybeMissing :: Applicative f => (k -> a -> f (Maybe c)) -> WhenMissing f k a c
traverseMaybeMissing f = Merge.traverseMaybeMissing Lazy f

-- | 'mapMissing' with effects.
traverseMissing :: Applicative f => (k -> a -> f c) -> WhenMissing f k a c
traverseMissing f = Merge.traverseMissing Lazy f

-- | Replaces or drops each value.
mapMaybeMissing :: Applicative f => (k -> a -> Maybe c) -> WhenMissing f k a c
mapMaybeMissing f = Merge.mapMaybeMissing Lazy f

-- | Replaces each value.
mapMissing :: Applicative f => (k -> a -> c) -> WhenMissing f k a c
mapMissing f = Merge.mapMissing Lazy f

-- | Changes the values that a tactic gives.
mapWhenMissing :: Functor f => (c -> d) -> WhenMissing f k a c -> WhenMissing f k a d
mapWhenMissing f x = Merge.mapWhenMissing Lazy f x

-- | Changes the values that a tactic gives.
mapWhenMatched :: Functor f => (c -> d) -> WhenMatched f k a b c -> WhenMatched f k a b d
mapWhenMatched f x = Merge.mapWhenMatched Lazy f x
