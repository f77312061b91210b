-- | Monads whose values can be paired up, as lists are by 'zip'.
module Control.Monad.Zip (MonadZip (..)) where

import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import Data.Complex (Complex)
import Data.Functor.Identity
import Data.Functor.Product qualified as Functor
import Data.List.NonEmpty (NonEmpty)
import Data.List.NonEmpty qualified as NonEmpty
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.Sequence qualified as Seq
import Data.Tree (Tree (..))
import Dictum.Vector.Boxed (Vector)
import Dictum.Vector.Zip qualified as Vector

-- | Monads with a 'zip'.
class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f xs ys = fmap (uncurry f) (mzip xs ys)
  munzip pairs = (fmap fst pairs, fmap snd pairs)
  {-# MINIMAL mzip | mzipWith #-}

instance MonadZip [] where
  mzipWith = zipWith
  munzip = unzip

instance MonadZip NonEmpty where
  mzipWith = NonEmpty.zipWith

instance MonadZip Maybe where
  mzipWith = liftA2

instance MonadZip Identity where
  mzipWith = liftA2

instance MonadZip Complex where mzipWith = liftA2
instance MonadZip Down where mzipWith = liftA2
instance MonadZip Dual where mzipWith = liftA2
instance MonadZip First where mzipWith = liftA2
instance MonadZip Last where mzipWith = liftA2
instance MonadZip Product where mzipWith = liftA2
instance MonadZip Proxy where mzipWith = liftA2
instance MonadZip Sum where mzipWith = liftA2
instance MonadZip Seq.Seq where mzipWith = Seq.zipWith
instance MonadZip Vector where mzipWith = Vector.zipWith

instance MonadZip Tree where
  mzipWith f (Node x xs) (Node y ys) = Node (f x y) (zipWith (mzipWith f) xs ys)

instance (MonadZip f, MonadZip g) => MonadZip (Functor.Product f g) where
  mzipWith f (Functor.Pair a b) (Functor.Pair c d) = Functor.Pair (mzipWith f a c) (mzipWith f b d)

deriving instance MonadZip m => MonadZip (Alt m)
deriving instance MonadZip m => MonadZip (IdentityT m)

instance MonadZip m => MonadZip (MaybeT m) where
  mzipWith f (MaybeT m) (MaybeT n) = MaybeT (mzipWith (liftA2 f) m n)

instance MonadZip m => MonadZip (ExceptT e m) where
  mzipWith f (ExceptT m) (ExceptT n) = ExceptT (mzipWith (liftA2 f) m n)

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith f (ReaderT m) (ReaderT n) = ReaderT (\r -> mzipWith f (m r) (n r))
