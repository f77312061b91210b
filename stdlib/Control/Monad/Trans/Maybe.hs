-- | Computations that may stop without a result.
module Control.Monad.Trans.Maybe (
  MaybeT (..), mapMaybeT, maybeToExceptT, exceptToMaybeT, liftCallCC, liftCatch, liftListen,
  liftPass, hoistMaybe,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes
import Data.Maybe (fromMaybe)

-- | Adds failure to a monad.
newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}
  deriving (Functor, Foldable, Traversable)

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (pure (Just x))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= const n

instance Monad m => Monad (MaybeT m) where
  {-# INLINE (>>=) #-}
  MaybeT m >>= k = MaybeT (m >>= maybe (pure Nothing) (runMaybeT . k))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (pure Nothing)
  MaybeT m <|> n = MaybeT (m >>= maybe (runMaybeT n) (pure . Just))

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . fromMaybe failed))
    where
      failed = error "mfix (MaybeT): inner computation returned Nothing"

instance MonadTrans MaybeT where
  lift m = MaybeT (fmap Just m)

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO = lift . liftIO

-- | Changes the inner computation.
mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f = MaybeT . f . runMaybeT

-- | Gives failure an error value.
maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT m) = ExceptT (fmap (maybe (Left e) Right) m)

-- | Forgets the error value.
exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT m) = MaybeT (fmap (either (const Nothing) Just) m)

-- | Lifts @callCC@.
liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC f = MaybeT (callCC (\exit -> runMaybeT (f (MaybeT . exit . Just))))

-- | Lifts @catchE@.
liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch m handler = MaybeT (catch (runMaybeT m) (runMaybeT . handler))

-- | Lifts @listen@.
liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen = mapMaybeT (fmap (\(outcome, w) -> fmap (, w) outcome) . listen)

-- | Lifts @pass@.
liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass = mapMaybeT (pass . fmap (maybe (Nothing, id) (\(x, f) -> (Just x, f))))

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq equal (MaybeT x) (MaybeT y) = liftEq (liftEq equal) x y

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT x) (MaybeT y) = liftCompare (liftCompare order) x y

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec one several level (MaybeT x) = showsUnaryWith inner "MaybeT" level x
    where inner = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)

instance Read1 m => Read1 (MaybeT m) where
  liftReadPrec one several = readData (readUnaryWith inner "MaybeT" MaybeT)
    where inner = liftReadPrec (liftReadPrec one several) (liftReadListPrec one several)

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (MaybeT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (MaybeT m a) where
  showsPrec = showsPrec1

instance (Read1 m, Read a) => Read (MaybeT m a) where
  readsPrec = readsPrec1

-- | Fails or succeeds as the value says.
hoistMaybe :: Applicative m => Maybe a -> MaybeT m a
hoistMaybe = MaybeT . pure
