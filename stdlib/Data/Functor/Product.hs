-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Data.Functor.Classes
import Dictum.Monad
import Dictum.Read (Read (..))
import GHC.Generics (Generic)

-- | Both an @f@ and a @g@.
data Product f g a = Pair (f a) (g a)
  deriving (Functor, Foldable, Traversable)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  liftA2 f (Pair a b) (Pair c d) = Pair (liftA2 f a c) (liftA2 f b d)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair a b <|> Pair c d = Pair (a <|> c) (b <|> d)

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair a b >>= f =
    Pair (a >>= \x -> case f x of Pair c _ -> c) (b >>= \x -> case f x of Pair _ d -> d)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq equal (Pair a b) (Pair c d) = liftEq equal a c && liftEq equal b d

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair a b) (Pair c d) = liftCompare order a c <> liftCompare order b d

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one several level (Pair a b) =
    showsBinaryWith (liftShowsPrec one several) (liftShowsPrec one several) "Pair" level a b

instance (Read1 f, Read1 g) => Read1 (Product f g) where
  liftReadPrec one several =
    readData (readBinaryWith (liftReadPrec one several) (liftReadPrec one several) "Pair" Pair)

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g, Read a) => Read (Product f g a) where
  readPrec = readPrec1

deriving instance Generic (Product f g a)
