-- | Computations that read a shared environment.
module Control.Monad.Trans.Reader (
  ReaderT (..), Reader, runReader, mapReader, withReader, mapReaderT, withReaderT, reader, ask,
  asks, local, liftCallCC, liftCatch,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

-- | Adds an environment @r@ to a monad.
newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

-- | Reads an environment, with no other effect.
type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap f m = ReaderT (\r -> fmap f (runReaderT m r))

instance Applicative m => Applicative (ReaderT r m) where
  pure x = ReaderT (\_ -> pure x)
  m <*> n = ReaderT (\r -> runReaderT m r <*> runReaderT n r)
  m *> n = ReaderT (\r -> runReaderT m r *> runReaderT n r)

instance Monad m => Monad (ReaderT r m) where
  {-# INLINE (>>=) #-}
  m >>= k = ReaderT (\r -> runReaderT m r >>= \x -> runReaderT (k x) r)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\x -> runReaderT (f x) r))

instance MonadTrans (ReaderT r) where
  lift m = ReaderT (const m)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = lift . fail

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (const empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)

instance MonadPlus m => MonadPlus (ReaderT r m)

-- | The result in an environment.
runReader :: Reader r a -> r -> a
runReader m = runIdentity . runReaderT m

-- | Changes the result.
mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

-- | Runs in a changed environment.
withReader :: (q -> r) -> Reader r a -> Reader q a
withReader = withReaderT

-- | Changes the inner computation.
mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (f . runReaderT m)

-- | Runs in a changed environment.
withReaderT :: (q -> r) -> ReaderT r m a -> ReaderT q m a
withReaderT f m = ReaderT (runReaderT m . f)

-- | A function of the environment.
reader :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (pure . f)

-- | The environment.
ask :: Monad m => ReaderT r m r
ask = ReaderT pure

-- | A function of the environment.
asks :: Monad m => (r -> a) -> ReaderT r m a
asks = reader

-- | Runs in a changed environment.
local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

-- | Lifts @callCC@.
liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC f = ReaderT (\r -> callCC (\exit -> runReaderT (f (ReaderT . const . exit)) r))

-- | Lifts @catchE@.
liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch m handler = ReaderT (\r -> catch (runReaderT m r) (\e -> runReaderT (handler e) r))
