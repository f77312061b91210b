-- | Elements in the opposite order.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Monad (MonadPlus)
import Data.Functor.Classes

-- | The same functor, folded and traversed from the other end.
newtype Reverse f a = Reverse {getReverse :: f a}
  deriving (Functor, Applicative, Alternative, Monad, MonadFail, MonadPlus)

instance Foldable f => Foldable (Reverse f) where
  foldr f z (Reverse xs) = foldl (flip f) z xs
  foldl f z (Reverse xs) = foldr (flip f) z xs
  length = length . getReverse
  null = null . getReverse

instance Traversable f => Traversable (Reverse f) where
  traverse f (Reverse xs) = Reverse <$> forwards (traverse (Backwards . f) xs)

instance Eq1 f => Eq1 (Reverse f) where
  liftEq equal (Reverse x) (Reverse y) = liftEq equal x y

instance Ord1 f => Ord1 (Reverse f) where
  liftCompare order (Reverse x) (Reverse y) = liftCompare order x y

instance Show1 f => Show1 (Reverse f) where
  liftShowsPrec one several level (Reverse x) = showsUnaryWith inner "Reverse" level x
    where inner = liftShowsPrec one several

instance Read1 f => Read1 (Reverse f) where
  liftReadPrec one several = readData (readUnaryWith inner "Reverse" Reverse)
    where inner = liftReadPrec one several

instance (Eq1 f, Eq a) => Eq (Reverse f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Reverse f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Reverse f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Reverse f a) where
  readsPrec = readsPrec1
