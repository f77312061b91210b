-- | Orderings.
module Data.Ord (Ord (..), Ordering (..), comparing, clamp, Down (..)) where

import Dictum.Monad (MonadFix (..), fix)
import Dictum.Read (Read (..), parens, readUnary)
import Dictum.Show (showUnary)

-- | Compares what a function makes of each value.
comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing f = \x y -> compare (f x) (f y)
{-# INLINE comparing #-}

-- | The nearest value between two bounds.
clamp :: Ord a => (a, a) -> a -> a
clamp (low, high) x = min high (max x low)

-- | A value whose order is reversed.
newtype Down a = Down {getDown :: a}
  deriving
    ( Eq, Num, Real, Fractional, Semigroup, Monoid, Functor, Foldable, Traversable, Floating
    , RealFrac, RealFloat )

instance Ord a => Ord (Down a) where
  compare (Down a) (Down b) = compare b a
  Down a < Down b = b < a
  Down a <= Down b = b <= a
  Down a > Down b = b > a
  Down a >= Down b = b >= a

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec precedence (Down x) = showUnary "Down" precedence x

instance Read a => Read (Down a) where
  readPrec = parens (readUnary "Down" Down readPrec)

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x

instance MonadFix Down where
  mfix f = fix (f . getDown)
