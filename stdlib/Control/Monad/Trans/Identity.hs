{-# LANGUAGE DerivingStrategies #-}

-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCallCC, liftCatch) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes

-- | The same computation under another name.
newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving newtype (Functor, Foldable, Applicative, Alternative)
  deriving newtype (Monad, MonadPlus, MonadFail, MonadFix, MonadIO)

instance Traversable f => Traversable (IdentityT f) where
  traverse f (IdentityT m) = IdentityT <$> traverse f m

instance MonadTrans IdentityT where
  lift = IdentityT

-- | Changes the inner computation.
mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f = IdentityT . f . runIdentityT

-- | Lifts @callCC@.
liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC f = IdentityT (callCC (\exit -> runIdentityT (f (IdentityT . exit))))

-- | Lifts @catchE@.
liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch m handler = IdentityT (catch (runIdentityT m) (runIdentityT . handler))

instance Eq1 f => Eq1 (IdentityT f) where
  liftEq equal (IdentityT x) (IdentityT y) = liftEq equal x y

instance Ord1 f => Ord1 (IdentityT f) where
  liftCompare order (IdentityT x) (IdentityT y) = liftCompare order x y

instance Show1 f => Show1 (IdentityT f) where
  liftShowsPrec one several level (IdentityT x) = showsUnaryWith inner "IdentityT" level x
    where inner = liftShowsPrec one several

instance Read1 f => Read1 (IdentityT f) where
  liftReadPrec one several = readData (readUnaryWith inner "IdentityT" IdentityT)
    where inner = liftReadPrec one several

instance (Eq1 f, Eq a) => Eq (IdentityT f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (IdentityT f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (IdentityT f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (IdentityT f a) where
  readsPrec = readsPrec1
