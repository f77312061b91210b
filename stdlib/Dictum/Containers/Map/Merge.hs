-- | Merging two maps by tactics: one for the keys of each map alone, and one for the keys of both.
module Dictum.Containers.Map.Merge (
  WhenMissing (..), WhenMatched (..),
  SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing, preserveMissing,
  filterMissing, filterAMissing, runWhenMissing, runWhenMatched, lmapWhenMissing,
  contramapFirstWhenMatched, contramapSecondWhenMatched, zipWithMaybeAMatched, zipWithAMatched,
  zipWithMaybeMatched, zipWithMatched, traverseMaybeMissing, traverseMissing, mapMaybeMissing,
  mapMissing, mapWhenMissing, mapWhenMatched,
) where

import Control.Applicative (liftA2)
import Data.Functor.Identity
import Dictum.Containers.Map.Query (filterWithKey)
import Dictum.Containers.Map.Store qualified as Store
import Dictum.Containers.Strictness
import Dictum.Containers.Tree

-- | What becomes of keys that only one map has: of a whole subtree, and of one entry.
data WhenMissing f k a c = WhenMissing (Map k a -> f (Map k c)) (k -> a -> f (Maybe c))
  deriving (Functor)

-- | What becomes of keys that both maps have.
newtype WhenMatched f k a b c = WhenMatched (k -> a -> b -> f (Maybe c))
  deriving (Functor)

-- | A 'WhenMissing' with no effect.
type SimpleWhenMissing = WhenMissing Identity

-- | A 'WhenMatched' with no effect.
type SimpleWhenMatched = WhenMatched Identity

-- | Merges by the tactics for the first map's keys, the second's, and the shared ones.
merge ::
  Ord k =>
  SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c -> Map k a ->
  Map k b -> Map k c
merge first second both m = runIdentity . mergeA first second both m

-- | 'merge' with effects, in the order of the keys.
mergeA ::
  (Applicative f, Ord k) =>
  WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c -> Map k a -> Map k b ->
  f (Map k c)
mergeA (WhenMissing onlyFirst alone) (WhenMissing onlySecond _) (WhenMatched both) = go
  where
    go m Tip = onlyFirst m
    go Tip n = onlySecond n
    go (Node _ k x l r) n = case splitTree k n of
      Split below at above ->
        liftA2 (flip (joinMaybe k)) (go l below) (maybe (alone k x) (both k x) at) <*> go r above

-- | Drops the entries.
dropMissing :: Applicative f => WhenMissing f k a c
dropMissing = WhenMissing (\_ -> pure Tip) (\_ _ -> pure Nothing)

-- | Keeps the entries.
preserveMissing :: Applicative f => WhenMissing f k a a
preserveMissing = WhenMissing pure (\_ -> pure . Just)

-- | Keeps the entries that pass a test.
filterMissing :: Applicative f => (k -> a -> Bool) -> WhenMissing f k a a
filterMissing test = WhenMissing (pure . filterWithKey test) (\k x -> pure (keptIf x (test k x)))

-- | 'filterMissing' with effects.
filterAMissing :: Applicative f => (k -> a -> f Bool) -> WhenMissing f k a a
filterAMissing test = traverseMaybeMissing Lazy (\k x -> keptIf x <$> test k x)

keptIf :: a -> Bool -> Maybe a
keptIf x keep = if keep then Just x else Nothing

-- | Applies a tactic to one entry.
runWhenMissing :: WhenMissing f k a c -> k -> a -> f (Maybe c)
runWhenMissing (WhenMissing _ f) = f

-- | Applies a tactic to one key.
runWhenMatched :: WhenMatched f k a b c -> k -> a -> b -> f (Maybe c)
runWhenMatched (WhenMatched f) = f

-- | Changes the values first.
lmapWhenMissing :: (b -> a) -> WhenMissing f k a c -> WhenMissing f k b c
lmapWhenMissing f (WhenMissing whole one) = WhenMissing (whole . fmap f) (\k -> one k . f)

-- | Changes the first map's values first.
contramapFirstWhenMatched :: (d -> a) -> WhenMatched f k a b c -> WhenMatched f k d b c
contramapFirstWhenMatched f (WhenMatched both) = WhenMatched (\k -> both k . f)

-- | Changes the second map's values first.
contramapSecondWhenMatched :: (d -> b) -> WhenMatched f k a b c -> WhenMatched f k a d c
contramapSecondWhenMatched f (WhenMatched both) = WhenMatched (\k x -> both k x . f)

-- | 'zipWithMaybeMatched' with effects.
zipWithMaybeAMatched ::
  Functor f => Strictness -> (k -> a -> b -> f (Maybe c)) -> WhenMatched f k a b c
zipWithMaybeAMatched s f = WhenMatched (\k x y -> storedMaybe s <$> f k x y)

-- | 'zipWithMatched' with effects.
zipWithAMatched :: Applicative f => Strictness -> (k -> a -> b -> f c) -> WhenMatched f k a b c
zipWithAMatched s f = zipWithMaybeAMatched s (\k x y -> Just <$> f k x y)

-- | Combines the two values, or drops the key.
zipWithMaybeMatched ::
  Applicative f => Strictness -> (k -> a -> b -> Maybe c) -> WhenMatched f k a b c
zipWithMaybeMatched s f = zipWithMaybeAMatched s (\k x -> pure . f k x)

-- | Combines the two values.
zipWithMatched :: Applicative f => Strictness -> (k -> a -> b -> c) -> WhenMatched f k a b c
zipWithMatched s f = zipWithMaybeMatched s (\k x -> Just . f k x)

-- | 'mapMaybeMissing' with effects.
traverseMaybeMissing ::
  Applicative f => Strictness -> (k -> a -> f (Maybe c)) -> WhenMissing f k a c
traverseMaybeMissing s f =
  WhenMissing (Store.traverseMaybeWithKey s f) (\k x -> storedMaybe s <$> f k x)

-- | 'mapMissing' with effects.
traverseMissing :: Applicative f => Strictness -> (k -> a -> f c) -> WhenMissing f k a c
traverseMissing s f = traverseMaybeMissing s (\k x -> Just <$> f k x)

-- | Replaces or drops each value.
mapMaybeMissing :: Applicative f => Strictness -> (k -> a -> Maybe c) -> WhenMissing f k a c
mapMaybeMissing s f =
  WhenMissing (pure . Store.mapMaybeWithKey s f) (\k -> pure . storedMaybe s . f k)

-- | Replaces each value.
mapMissing :: Applicative f => Strictness -> (k -> a -> c) -> WhenMissing f k a c
mapMissing s f = mapMaybeMissing s (\k -> Just . f k)

-- | Changes the values that a tactic gives.
mapWhenMissing :: Functor f => Strictness -> (c -> d) -> WhenMissing f k a c -> WhenMissing f k a d
mapWhenMissing s f (WhenMissing whole one) =
  WhenMissing (fmap (Store.map s f) . whole) (\k -> fmap (storedMaybe s . fmap f) . one k)

-- | Changes the values that a tactic gives.
mapWhenMatched ::
  Functor f => Strictness -> (c -> d) -> WhenMatched f k a b c -> WhenMatched f k a b d
mapWhenMatched s f (WhenMatched both) =
  WhenMatched (\k x -> fmap (storedMaybe s . fmap f) . both k x)
