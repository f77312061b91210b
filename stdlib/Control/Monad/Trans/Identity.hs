{-# LANGUAGE DerivingStrategies #-}

-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCallCC, liftCatch) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class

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
