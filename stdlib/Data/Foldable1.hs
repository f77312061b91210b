-- | Structures that have at least one element, and so fold with no starting value.
module Data.Foldable1 (
  Foldable1 (..), foldr1, foldr1', foldl1, foldl1', intercalate1, foldrM1, foldlM1, foldrMapM1,
  foldlMapM1, maximumBy, minimumBy,
) where

import Data.Foldable (foldl', foldlM)
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import Data.List.NonEmpty qualified as NonEmpty
import Data.Tree (Tree (..))
import Prelude hiding (foldl1, foldr1, head, last, maximum, minimum)

-- | Structures that are never empty.
class Foldable t => Foldable1 t where
  fold1 :: Semigroup m => t m -> m
  foldMap1, foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  toNonEmpty :: t a -> NonEmpty a
  maximum, minimum :: Ord a => t a -> a
  head, last :: t a -> a
  foldrMap1, foldrMap1' :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldlMap1, foldlMap1' :: (a -> b) -> (b -> a -> b) -> t a -> b
  fold1 = foldMap1 id
  foldMap1 f = foldrMap1 f ((<>) . f)
  foldMap1' f = foldlMap1' f (\total x -> total <> f x)
  toNonEmpty = foldrMap1 (:| []) NonEmpty.cons
  maximum = foldl1' max
  minimum = foldl1' min
  head = foldrMap1 id const
  last = foldl1 (\_ x -> x)
  foldrMap1 final f xs = case foldMap1 (\x -> Step (maybe (final x) (f x))) xs of
    Step run -> run Nothing
  foldrMap1' final f = foldlMap1' final (flip f) . NonEmpty.reverse . toNonEmpty
  foldlMap1 first f xs = case toNonEmpty xs of x :| rest -> foldl f (first x) rest
  foldlMap1' first f xs = case toNonEmpty xs of x :| rest -> foldl' f (first x) rest
  {-# MINIMAL foldMap1 | foldrMap1 #-}

-- Part of a fold from the right, given the result for what follows if anything does.
newtype Step b = Step (Maybe b -> b)

instance Semigroup (Step b) where
  Step f <> Step g = Step (f . Just . g)

instance Foldable1 NonEmpty where
  foldrMap1 final f (first :| others) = go first others
    where
      go x [] = final x
      go x (y : rest) = f x (go y rest)
  toNonEmpty = id

instance Foldable1 Identity where
  foldMap1 f = f . runIdentity

instance Foldable1 ((,) a) where
  foldMap1 f = f . snd

instance (Foldable1 f, Foldable1 g) => Foldable1 (Compose f g) where
  foldMap1 f = foldMap1 (foldMap1 f) . getCompose

instance Foldable1 Tree where
  foldMap1 f (Node x children) = fold1 (f x :| map (foldMap1 f) children)

-- | Folds from the right or the left, lazily or strictly, starting from the element at that end.
foldr1, foldr1', foldl1, foldl1' :: Foldable1 t => (a -> a -> a) -> t a -> a
foldr1 = foldrMap1 id
foldr1' = foldrMap1' id
foldl1 = foldlMap1 id
foldl1' = foldlMap1' id

-- | Combines the elements with a separator between each two.
intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
intercalate1 separator = foldr1 (\x rest -> x <> separator <> rest)

-- | 'foldr1' and 'foldl1' with effects.
foldrM1, foldlM1 :: (Foldable1 t, Monad m) => (a -> a -> m a) -> t a -> m a
foldrM1 = foldrMapM1 pure
foldlM1 = foldlMapM1 pure

-- | 'foldrMap1' with effects.
foldrMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (a -> b -> m b) -> t a -> m b
foldrMapM1 final f = foldrMap1 final (\x rest -> rest >>= f x)

-- | 'foldlMap1' with effects.
foldlMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (b -> a -> m b) -> t a -> m b
foldlMapM1 first f xs = case toNonEmpty xs of x :| rest -> first x >>= \z -> foldlM f z rest

-- | The last greatest element, or the first least, in a given order.
maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a
maximumBy order = foldl1' (\x y -> if order x y == GT then x else y)
minimumBy order = foldl1' (\x y -> if order x y == GT then y else x)
