{-# LANGUAGE RoleAnnotations #-}
{-# LANGUAGE TypeFamilies #-}

-- | A set is a map whose values say nothing.
module Dictum.Containers.SetType (Set (..), fromElements) where

import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Dictum.Containers.Notation
import Dictum.Containers.Tree
import Dictum.DeepSeq.Class
import GHC.IsList qualified as Exts

-- | A finite set of ordered elements.
newtype Set a = Set (Map a ())

type role Set nominal

-- | Builds a set from elements in any order.
fromElements :: Ord a => [a] -> Set a
fromElements xs = Set (fromEntries [(x, ()) | x <- xs])

instance Eq a => Eq (Set a) where
  s == t = length s == length t && Foldable.toList s == Foldable.toList t

instance Ord a => Ord (Set a) where
  compare s t = compare (Foldable.toList s) (Foldable.toList t)

instance Show a => Show (Set a) where
  showsPrec precedence = showsFromList precedence . Foldable.toList

instance (Ord a, Read a) => Read (Set a) where
  readsPrec = readsFromList fromElements

instance Ord a => Semigroup (Set a) where
  Set m <> Set n = Set (union m n)

instance Ord a => Monoid (Set a) where
  mempty = Set Tip
  mconcat = Foldable.foldl' (<>) mempty

instance Foldable Set where
  foldr f z (Set m) = foldrWithKey (\x _ -> f x) z m
  foldl f z (Set m) = foldlWithKey (\rest x _ -> f rest x) z m
  foldr' f z (Set m) = foldrWithKey' (\x _ -> f x) z m
  foldl' f z (Set m) = foldlWithKey' (\rest x _ -> f rest x) z m
  foldMap f (Set m) = foldMapWithKey (\x _ -> f x) m
  length (Set m) = size m
  null (Set m) = size m == 0
  minimum = foldr const (errorWithoutStackTrace "Set.findMin: empty set has no minimal element")
  maximum =
    foldl (const id) (errorWithoutStackTrace "Set.findMax: empty set has no maximal element")
  sum = Foldable.foldl' (+) 0
  product = Foldable.foldl' (*) 1

instance NFData a => NFData (Set a) where
  rnf = rnfElements

instance Ord a => Exts.IsList (Set a) where
  type Item (Set a) = a
  fromList = fromElements
  toList = Foldable.toList

instance Eq1 Set where
  liftEq equal xs ys = liftEq equal (Foldable.toList xs) (Foldable.toList ys)

instance Ord1 Set where
  liftCompare order xs ys = liftCompare order (Foldable.toList xs) (Foldable.toList ys)

instance Show1 Set where
  liftShowsPrec _ several level = liftShowsFromList several level . Foldable.toList
