-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

import Dictum.Base (IsString)
import Dictum.Read (Read (..), parens, readUnary)
import Dictum.Show (showUnary)

-- | A value of the first type, labelled with the second.
newtype Const a b = Const {getConst :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Semigroup, Monoid, IsString, Num, Real, Integral, Fractional
    , Floating, RealFrac, RealFloat )

instance Show a => Show (Const a b) where
  showsPrec precedence (Const x) = showUnary "Const" precedence x

instance Read a => Read (Const a b) where
  readPrec = parens (readUnary "Const" Const readPrec)

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const a <*> Const b = Const (a <> b)
  liftA2 _ (Const a) (Const b) = Const (a <> b)

instance Foldable (Const a) where
  foldMap _ _ = mempty

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)
