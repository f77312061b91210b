-- | Computations that add to an output, and can see what has been added so far.
module Control.Monad.Trans.Accum (
  AccumT (..), Accum, accum, runAccum, execAccum, evalAccum, mapAccum, runAccumT, execAccumT,
  evalAccumT, mapAccumT, look, looks, add, liftCallCC, liftCallCC', liftCatch, liftListen,
  liftPass, readerToAccumT, writerToAccumT, accumToStateT,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State.Lazy (StateT (..))
import Control.Monad.Trans.Writer.Lazy (WriterT (..))
import Data.Functor.Identity

-- | Adds a growing output @w@ to a monad. A step is given the output so far, and says what it adds.
newtype AccumT w m a = AccumT (w -> m (a, w))

-- | Has a growing output, with no other effect.
type Accum w = AccumT w Identity

instance Functor m => Functor (AccumT w m) where
  fmap f = mapAccumT (fmap (\ ~(x, w) -> (f x, w)))

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure x = accum (const (x, mempty))
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  m >>= k = AccumT $ \before -> do
    ~(x, v) <- runAccumT m before
    ~(y, w) <- runAccumT (k x) (before <> v)
    pure (y, v <> w)

instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where
  fail = lift . fail

instance (Monoid w, MonadPlus m) => Alternative (AccumT w m) where
  empty = lift mzero
  m <|> n = AccumT (\before -> runAccumT m before <|> runAccumT n before)

instance (Monoid w, MonadPlus m) => MonadPlus (AccumT w m)

instance (Monoid w, MonadFix m) => MonadFix (AccumT w m) where
  mfix f = AccumT (\before -> mfix (\result -> runAccumT (f (fst result)) before))

instance Monoid w => MonadTrans (AccumT w) where
  lift m = AccumT (\_ -> fmap (, mempty) m)

instance (Monoid w, MonadIO m) => MonadIO (AccumT w m) where
  liftIO = lift . liftIO

-- | A step from the output so far to a result and an addition.
accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum f = AccumT (pure . f)

-- | The result, and what was added to a starting output.
runAccum :: Accum w a -> w -> (a, w)
runAccum m = runIdentity . runAccumT m

-- | What was added.
execAccum :: Accum w a -> w -> w
execAccum m = snd . runAccum m

-- | The result.
evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum m = fst . runAccum m

-- | Changes the result and the addition.
mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum = mapAccumT . fmap

-- | The result, and what was added to a starting output.
runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT f) = f

-- | What was added.
execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT m = fmap snd . runAccumT m

-- | The result.
evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT m = fmap fst . runAccumT m

-- | Changes the inner computation.
mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT f m = AccumT (f . runAccumT m)

-- | The output so far.
look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

-- | A function of the output so far.
looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks f = accum (\before -> (f before, mempty))

-- | Adds to the output.
add :: Monad m => w -> AccumT w m ()
add w = accum (const ((), w))

-- | Lifts @callCC@; leaving gives the output from the start.
liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC callCC f =
  AccumT (\w -> callCC (\exit -> runAccumT (f (\x -> AccumT (\_ -> exit (x, w)))) w))

-- | Lifts @callCC@; leaving gives the current output.
liftCallCC' :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC' callCC f = AccumT (\w -> callCC (\exit -> runAccumT (f (AccumT . curry exit)) w))

-- | Lifts @catchE@.
liftCatch :: Catch e m (a, w) -> Catch e (AccumT w m) a
liftCatch catch m handler = AccumT (\w -> catch (runAccumT m w) (\e -> runAccumT (handler e) w))

-- | Lifts @listen@.
liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = mapAccumT (fmap (\ ~(~(x, s), w) -> ((x, w), s)) . listen)

-- | Lifts @pass@.
liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = mapAccumT (pass . fmap (\ ~(~(x, f), s) -> ((x, s), f)))

-- | A computation that only looks.
readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT (ReaderT f) = AccumT (fmap (, mempty) . f)

-- | A computation that only adds.
writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT = AccumT . const . runWriterT

-- | Keeps the whole output as a state.
accumToStateT :: (Functor m, Monoid w) => AccumT w m a -> StateT w m a
accumToStateT m = StateT (\before -> fmap (\ ~(x, w) -> (x, before <> w)) (runAccumT m before))
