-- | Associative operations, and wrappers that choose one for a type.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..), module Dictum.Monoid.Wrappers
  , Option (..), option, diff, cycle1, Arg (..), ArgMin, ArgMax
  ) where

import Data.Bifunctor
import Dictum.Monad
import Dictum.Monoid
import Dictum.Monoid.Wrappers
import GHC.Generics (Generic)

-- | Combines any number of copies, even none.
mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault = stimesMonoid

-- | A value as the function that puts it in front.
diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

-- | A value combined with itself for ever.
cycle1 :: Semigroup m => m -> m
cycle1 x = fix (x <>)

-- | The least value.
newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  (<>) = min
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance Applicative Min where
  pure = Min
  Min f <*> Min x = Min (f x)

instance Monad Min where
  Min x >>= f = f x

-- | The greatest value.
newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Max a) where
  (<>) = max
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

instance Applicative Max where
  pure = Max
  Max f <*> Max x = Max (f x)

instance Monad Max where
  Max x >>= f = f x

-- | The leftmost value.
newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  a <> _ = a
  stimes = stimesIdempotent

instance Applicative First where
  pure = First
  First f <*> First x = First (f x)

instance Monad First where
  First x >>= f = f x

-- | The rightmost value.
newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (Last a) where
  _ <> b = b
  stimes = stimesIdempotent

instance Applicative Last where
  pure = Last
  Last f <*> Last x = Last (f x)

instance Monad Last where
  Last x >>= f = f x

-- | A monoid as a semigroup, from before one class was under the other.
newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Bounded, Enum, Show, Read, Semigroup, Monoid)

-- | 'Maybe', from before its monoid asked only for a semigroup.
newtype Option a = Option {getOption :: Maybe a}
  deriving
    ( Eq, Ord, Show, Read, Semigroup, Monoid, Functor, Applicative, Alternative, Monad, MonadPlus
    , MonadFix, Foldable, Traversable )

-- | 'maybe' for an 'Option'.
option :: b -> (a -> b) -> Option a -> b
option nothing just = maybe nothing just . getOption

-- | A key to compare by, and a value that goes along.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

instance Eq a => Eq (Arg a b) where
  Arg a _ == Arg b _ = a == b

instance Ord a => Ord (Arg a b) where
  compare (Arg a _) (Arg b _) = compare a b
  max x y = if x >= y then x else y

instance Bifunctor Arg where
  bimap f g (Arg a b) = Arg (f a) (g b)

-- | The first value with the least key.
type ArgMin a b = Min (Arg a b)

-- | The first value with the greatest key.
type ArgMax a b = Max (Arg a b)

instance MonadFix Min where
  mfix f = fix (f . getMin)

instance MonadFix Max where
  mfix f = fix (f . getMax)

instance MonadFix First where
  mfix f = fix (f . getFirst)

instance MonadFix Last where
  mfix f = fix (f . getLast)

deriving instance Generic (Min a)
deriving instance Generic (Max a)
deriving instance Generic (First a)
deriving instance Generic (Last a)
deriving instance Generic (WrappedMonoid a)
deriving instance Generic (Option a)
deriving instance Generic (Arg a b)
