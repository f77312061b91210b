-- | One of two functors.
module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes
import Dictum.Monad
import Dictum.Read (Read (..))
import GHC.Generics (Generic)

-- | Either an @f@ or a @g@.
data Sum f g a = InL (f a) | InR (g a)
  deriving (Functor, Foldable, Traversable)

asEither :: Sum f g a -> Either (f a) (g a)
asEither (InL x) = Left x
asEither (InR y) = Right y

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq equal x y = liftEq2 (liftEq equal) (liftEq equal) (asEither x) (asEither y)

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order x y =
    liftCompare2 (liftCompare order) (liftCompare order) (asEither x) (asEither y)

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one several level (InL x) = showsUnaryWith (liftShowsPrec one several) "InL" level x
  liftShowsPrec one several level (InR y) = showsUnaryWith (liftShowsPrec one several) "InR" level y

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadPrec one several = readData $
    readUnaryWith (liftReadPrec one several) "InL" InL
      <|> readUnaryWith (liftReadPrec one several) "InR" InR

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g, Read a) => Read (Sum f g a) where
  readPrec = readPrec1

deriving instance Generic (Sum f g a)
