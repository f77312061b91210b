-- | Functors whose effects can be put in sequence.
module Control.Applicative
  ( Applicative (..), Alternative (..)
  , Const (..), WrappedMonad (..), WrappedArrow (..), ZipList (..)
  , (<$>), (<$), (<**>), liftA, liftA3, optional, asum
  ) where

import Control.Arrow
import Data.Foldable (asum)
import Data.Functor.Const
import Dictum.Monad

infixl 4 <**>

-- | '<*>' with the argument, and its effect, first.
(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (\x f -> f x)

-- | One result or none.
optional :: Alternative f => f a -> f (Maybe a)
optional item = fmap Just item <|> pure Nothing

-- | A monad as an applicative functor.
newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}

instance Monad m => Functor (WrappedMonad m) where
  fmap = liftM

instance Monad m => Applicative (WrappedMonad m) where
  pure x = WrapMonad (return x)
  (<*>) = ap

instance Monad m => Monad (WrappedMonad m) where
  WrapMonad m >>= f = WrapMonad (m >>= unwrapMonad . f)

instance MonadPlus m => Alternative (WrappedMonad m) where
  empty = WrapMonad mzero
  WrapMonad a <|> WrapMonad b = WrapMonad (mplus a b)

-- | An arrow as an applicative functor.
newtype WrappedArrow arrow b c = WrapArrow {unwrapArrow :: arrow b c}

instance Arrow arrow => Functor (WrappedArrow arrow b) where
  fmap f (WrapArrow a) = WrapArrow (a >>^ f)

instance Arrow arrow => Applicative (WrappedArrow arrow b) where
  pure x = WrapArrow (arr (const x))
  liftA2 f (WrapArrow a) (WrapArrow b) = WrapArrow ((a &&& b) >>^ uncurry f)

instance ArrowPlus arrow => Alternative (WrappedArrow arrow b) where
  empty = WrapArrow zeroArrow
  WrapArrow a <|> WrapArrow b = WrapArrow (a <+> b)

-- | A list that applies functions to the elements at the same place.
newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure x = ZipList (repeat x)
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)
