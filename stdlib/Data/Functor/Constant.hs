-- | The transformers package's own name for "Data.Functor.Const".
module Data.Functor.Constant (Constant (..)) where

import Data.Bifunctor
import Data.Functor.Classes

-- | A value of the first type, labelled with the second.
newtype Constant a b = Constant {getConstant :: a}
  deriving (Eq, Ord, Semigroup, Monoid, Functor, Foldable, Traversable)

instance Show a => Show (Constant a b) where
  showsPrec level (Constant x) = showsUnaryWith showsPrec "Constant" level x

instance Read a => Read (Constant a b) where
  readsPrec = readsData (readsUnaryWith readsPrec "Constant" Constant)

instance Monoid a => Applicative (Constant a) where
  pure _ = mempty
  Constant x <*> Constant y = Constant (x <> y)

instance Bifunctor Constant where
  bimap f _ (Constant x) = Constant (f x)
