-- | The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Dictum.Base (IsString)
import Dictum.Monad
import Dictum.Read (Read (..), parens, readUnary)
import Dictum.Show (showUnary)

-- | Just a value.
newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Semigroup, Monoid, IsString, Num, Real, Integral, Fractional
    , Floating, RealFrac, RealFloat )

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showUnary "Identity" precedence x

instance Read a => Read (Identity a) where
  readPrec = parens (readUnary "Identity" Identity readPrec)

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)
  liftA2 f (Identity x) (Identity y) = Identity (f x y)
  _ *> second = second

instance Monad Identity where
  Identity x >>= f = f x

instance MonadFix Identity where
  mfix f = Identity (fix (runIdentity . f))

instance Foldable Identity where
  foldMap f (Identity x) = f x
  foldr f end (Identity x) = f x end

instance Traversable Identity where
  traverse f (Identity x) = fmap Identity (f x)
