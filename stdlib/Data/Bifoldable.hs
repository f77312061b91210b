-- | Structures with two kinds of elements that can be combined into one value.
module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM
  , bitraverse_, bifor_, bimapM_, biforM_, bimsum, bisequenceA_, bisequence_, biasum
  , biList, binull, bilength, bielem, binotElem, bimaximum, biminimum, bisum, biproduct
  , biconcat, biconcatMap, biand, bior, biany, biall, bimaximumBy, biminimumBy, bifind
  ) where

import Data.Foldable
import Data.Functor.Const
import Dictum.Monad (Alternative)

-- | Structures that fold over their last two parameters.
class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr ((<>) . f) ((<>) . g) mempty
  bifoldr f g end = foldr ($) end . bifoldMap (\a -> [f a]) (\b -> [g b])
  bifoldl f g start = foldl (\soFar -> either (f soFar) (g soFar)) start . elements
  {-# MINIMAL bifoldr | bifoldMap #-}

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = f a <> g b

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = f a <> g b

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ (Const a) = f a

elements :: Bifoldable t => t a b -> [Either a b]
elements = bifoldr ((:) . Left) ((:) . Right) []

-- | The elements of both kinds, in order.
biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

-- | 'foldr'' over both kinds of element.
bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end = foldr' (either f g) end . elements

-- | 'foldl'' over both kinds of element.
bifoldl' :: Bifoldable t => (c -> a -> c) -> (c -> b -> c) -> c -> t a b -> c
bifoldl' f g start = foldl' (\soFar -> either (f soFar) (g soFar)) start . elements

-- | 'foldr1' over both kinds of element.
bifoldr1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 f = foldr1 f . biList

-- | 'foldl1' over both kinds of element.
bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldl1 f = foldl1 f . biList

-- | 'foldrM' over both kinds of element.
bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end = foldrM (either f g) end . elements

-- | 'foldlM' over both kinds of element.
bifoldlM :: (Bifoldable t, Monad m) => (c -> a -> m c) -> (c -> b -> m c) -> c -> t a b -> m c
bifoldlM f g start = foldlM (\soFar -> either (f soFar) (g soFar)) start . elements

-- | 'traverse_' over both kinds of element.
bitraverse_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())

-- | 'mapM_' over both kinds of element.
bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bimapM_ = bitraverse_

-- | 'for_' over both kinds of element.
bifor_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ t f g = bitraverse_ f g t

-- | 'forM_' over both kinds of element.
biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
biforM_ = bifor_

-- | 'sequence_' over both kinds of element.
bisequence_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id

-- | 'sequenceA_' over both kinds of element.
bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequenceA_ = bisequence_

-- | 'asum' over both kinds of element.
biasum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = asum . biList

-- | 'msum' over both kinds of element.
bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
bimsum = biasum

-- | 'null' over both kinds of element.
binull :: Bifoldable t => t a b -> Bool
binull = null . elements

-- | 'length' over both kinds of element.
bilength :: Bifoldable t => t a b -> Int
bilength = length . elements

-- | 'elem' over both kinds of element.
bielem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem x = elem x . biList

-- | 'notElem' over both kinds of element.
binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
binotElem x = notElem x . biList

-- | 'maximum' over both kinds of element.
bimaximum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = maximum . biList

-- | 'minimum' over both kinds of element.
biminimum :: (Bifoldable t, Ord a) => t a a -> a
biminimum = minimum . biList

-- | 'sum' over both kinds of element.
bisum :: (Bifoldable t, Num a) => t a a -> a
bisum = sum . biList

-- | 'product' over both kinds of element.
biproduct :: (Bifoldable t, Num a) => t a a -> a
biproduct = product . biList

-- | 'concat' over both kinds of element.
biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

-- | 'concatMap' over both kinds of element.
biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

-- | 'and' over both kinds of element.
biand :: Bifoldable t => t Bool Bool -> Bool
biand = and . biList

-- | 'or' over both kinds of element.
bior :: Bifoldable t => t Bool Bool -> Bool
bior = or . biList

-- | 'any' over both kinds of element.
biany :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany f g = any (either f g) . elements

-- | 'all' over both kinds of element.
biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biall f g = all (either f g) . elements

-- | 'maximumBy' over both kinds of element.
bimaximumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order = maximumBy order . biList

-- | 'minimumBy' over both kinds of element.
biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
biminimumBy order = minimumBy order . biList

-- | 'find' over both kinds of element.
bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind test = find test . biList

instance Bifoldable ((,,,) x y) where
  bifoldMap f g ~(_, _, a, b) = f a <> g b
