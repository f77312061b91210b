-- | Merging two maps by tactics: one for the keys of each map alone, and one for the keys of both.
module Dictum.Containers.IntMap.Merge (
  WhenMissing (..), WhenMatched (..),
  SimpleWhenMissing, SimpleWhenMatched, merge, mergeA, dropMissing, preserveMissing,
  filterMissing, filterAMissing, runWhenMissing, runWhenMatched, lmapWhenMissing,
  contramapFirstWhenMatched, contramapSecondWhenMatched, zipWithMaybeAMatched, zipWithAMatched,
  zipWithMaybeMatched, zipWithMatched, traverseMaybeMissing, traverseMissing, mapMaybeMissing,
  mapMissing, mapWhenMissing, mapWhenMatched,
) where

import Control.Applicative (liftA2)
import Data.Functor.Identity
import Dictum.Containers.IntMap.Query (filterWithKey)
import Dictum.Containers.IntMap.Store qualified as Store
import Dictum.Containers.Patricia hiding (merge)
import Dictum.Containers.Strictness

-- | What becomes of keys that only one map has: of a whole subtree, and of one entry.
data WhenMissing f a c = WhenMissing (IntMap a -> f (IntMap c)) (Key -> a -> f (Maybe c))
  deriving (Functor)

-- | What becomes of keys that both maps have.
newtype WhenMatched f a b c = WhenMatched (Key -> a -> b -> f (Maybe c))
  deriving (Functor)

-- | A 'WhenMissing' with no effect.
type SimpleWhenMissing = WhenMissing Identity

-- | A 'WhenMatched' with no effect.
type SimpleWhenMatched = WhenMatched Identity

-- | Merges by the tactics for the first map's keys, the second's, and the shared ones.
merge ::
  SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a ->
  IntMap b -> IntMap c
merge first second both m = runIdentity . mergeA first second both m

-- | 'merge' with effects, in the order of the keys.
mergeA ::
  Applicative f =>
  WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c -> IntMap a -> IntMap b ->
  f (IntMap c)
mergeA (WhenMissing onlyFirst _) (WhenMissing onlySecond _) (WhenMatched both) = go
  where
    go m Nil = onlyFirst m
    go Nil n = onlySecond n
    go (Leaf k x) (Leaf j y) | k == j = maybe Nil (Leaf k) <$> both k x y
    go (Branch p l r) (Branch q l' r') | p == q = liftA2 (branch p) (go l l') (go r r')
    go (Branch p l r) n
      | n `liesUnder` p, anchorOf n < p = liftA2 (branch p) (go l n) (onlyFirst r)
      | n `liesUnder` p = liftA2 (branch p) (onlyFirst l) (go r n)
    go m (Branch q l r)
      | m `liesUnder` q, anchorOf m < q = liftA2 (branch q) (go m l) (onlySecond r)
      | m `liesUnder` q = liftA2 (branch q) (onlySecond l) (go m r)
    go m n
      | anchorOf m < anchorOf n = liftA2 union (onlyFirst m) (onlySecond n)
      | otherwise = liftA2 union (onlySecond n) (onlyFirst m)

-- | Drops the entries.
dropMissing :: Applicative f => WhenMissing f a c
dropMissing = WhenMissing (\_ -> pure Nil) (\_ _ -> pure Nothing)

-- | Keeps the entries.
preserveMissing :: Applicative f => WhenMissing f a a
preserveMissing = WhenMissing pure (\_ -> pure . Just)

-- | Keeps the entries that pass a test.
filterMissing :: Applicative f => (Key -> a -> Bool) -> WhenMissing f a a
filterMissing test = WhenMissing (pure . filterWithKey test) (\k x -> pure (keptIf x (test k x)))

-- | 'filterMissing' with effects.
filterAMissing :: Applicative f => (Key -> a -> f Bool) -> WhenMissing f a a
filterAMissing test = traverseMaybeMissing Lazy (\k x -> keptIf x <$> test k x)

keptIf :: a -> Bool -> Maybe a
keptIf x keep = if keep then Just x else Nothing

-- | Applies a tactic to one entry.
runWhenMissing :: WhenMissing f a c -> Key -> a -> f (Maybe c)
runWhenMissing (WhenMissing _ f) = f

-- | Applies a tactic to one key.
runWhenMatched :: WhenMatched f a b c -> Key -> a -> b -> f (Maybe c)
runWhenMatched (WhenMatched f) = f

-- | Changes the values first.
lmapWhenMissing :: (b -> a) -> WhenMissing f a c -> WhenMissing f b c
lmapWhenMissing f (WhenMissing whole one) = WhenMissing (whole . fmap f) (\k -> one k . f)

-- | Changes the first map's values first.
contramapFirstWhenMatched :: (d -> a) -> WhenMatched f a b c -> WhenMatched f d b c
contramapFirstWhenMatched f (WhenMatched both) = WhenMatched (\k -> both k . f)

-- | Changes the second map's values first.
contramapSecondWhenMatched :: (d -> b) -> WhenMatched f a b c -> WhenMatched f a d c
contramapSecondWhenMatched f (WhenMatched both) = WhenMatched (\k x -> both k x . f)

-- | 'zipWithMaybeMatched' with effects.
zipWithMaybeAMatched ::
  Functor f => Strictness -> (Key -> a -> b -> f (Maybe c)) -> WhenMatched f a b c
zipWithMaybeAMatched s f = WhenMatched (\k x y -> storedMaybe s <$> f k x y)

-- | 'zipWithMatched' with effects.
zipWithAMatched :: Applicative f => Strictness -> (Key -> a -> b -> f c) -> WhenMatched f a b c
zipWithAMatched s f = zipWithMaybeAMatched s (\k x y -> Just <$> f k x y)

-- | Combines the two values, or drops the key.
zipWithMaybeMatched ::
  Applicative f => Strictness -> (Key -> a -> b -> Maybe c) -> WhenMatched f a b c
zipWithMaybeMatched s f = zipWithMaybeAMatched s (\k x -> pure . f k x)

-- | Combines the two values.
zipWithMatched :: Applicative f => Strictness -> (Key -> a -> b -> c) -> WhenMatched f a b c
zipWithMatched s f = zipWithMaybeMatched s (\k x -> Just . f k x)

-- | 'mapMaybeMissing' with effects.
traverseMaybeMissing ::
  Applicative f => Strictness -> (Key -> a -> f (Maybe c)) -> WhenMissing f a c
traverseMaybeMissing s f =
  WhenMissing (Store.traverseMaybeWithKey s f) (\k x -> storedMaybe s <$> f k x)

-- | 'mapMissing' with effects.
traverseMissing :: Applicative f => Strictness -> (Key -> a -> f c) -> WhenMissing f a c
traverseMissing s f = traverseMaybeMissing s (\k x -> Just <$> f k x)

-- | Replaces or drops each value.
mapMaybeMissing :: Applicative f => Strictness -> (Key -> a -> Maybe c) -> WhenMissing f a c
mapMaybeMissing s f =
  WhenMissing (pure . Store.mapMaybeWithKey s f) (\k -> pure . storedMaybe s . f k)

-- | Replaces each value.
mapMissing :: Applicative f => Strictness -> (Key -> a -> c) -> WhenMissing f a c
mapMissing s f = mapMaybeMissing s (\k -> Just . f k)

-- | Changes the values that a tactic gives.
mapWhenMissing :: Functor f => Strictness -> (c -> d) -> WhenMissing f a c -> WhenMissing f a d
mapWhenMissing s f (WhenMissing whole one) =
  WhenMissing (fmap (Store.map s f) . whole) (\k -> fmap (storedMaybe s . fmap f) . one k)

-- | Changes the values that a tactic gives.
mapWhenMatched ::
  Functor f => Strictness -> (c -> d) -> WhenMatched f a b c -> WhenMatched f a b d
mapWhenMatched s f (WhenMatched both) =
  WhenMatched (\k x -> fmap (storedMaybe s . fmap f) . both k x)
