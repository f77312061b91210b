-- | Computations with an output that is passed along like a state, and so takes constant space.
module Control.Monad.Trans.Writer.CPS (
  WriterT, Writer, writer, runWriter, execWriter, mapWriter, writerT, runWriterT, execWriterT,
  mapWriterT, tell, listen, listens, pass, censor, liftCallCC, liftCatch,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.State.Strict (StateT (..))
import Control.Monad.Trans.State.Strict qualified as State
import Data.Functor.Identity

-- | Adds an output @w@ to a monad.
newtype WriterT w m a = WriterT (StateT w m a)
  deriving (Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus, MonadFix, MonadIO)

-- | Has an output, with no other effect.
type Writer w = WriterT w Identity

instance MonadTrans (WriterT w) where
  lift = WriterT . lift

underneath :: WriterT w m a -> StateT w m a
underneath (WriterT m) = m

-- | Gives a result with some output.
writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer (x, w) = WriterT (StateT (\before -> let !after = before <> w in pure (x, after)))

-- | The result and the output.
runWriter :: Monoid w => Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

-- | The output.
execWriter :: Monoid w => Writer w a -> w
execWriter = snd . runWriter

-- | Changes the result and the output.
mapWriter :: (Monoid w, Monoid v) => ((a, w) -> (b, v)) -> Writer w a -> Writer v b
mapWriter = mapWriterT . fmap

-- | A computation from an action that gives a result and an output.
writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT m = WriterT (StateT (\before -> fmap (\(x, w) -> (x,) $! before <> w) m))

-- | The result and the output.
runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT (WriterT m) = runStateT m mempty

-- | The output.
execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT (WriterT m) = State.execStateT m mempty

-- | Changes the inner computation.
mapWriterT ::
  (Monad n, Monoid w, Monoid v) => (m (a, w) -> n (b, v)) -> WriterT w m a -> WriterT v n b
mapWriterT f m = lift (f (runWriterT m)) >>= writer

-- | Adds to the output.
tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell w = writer ((), w)

-- | Also gives a computation's output as a result.
listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen = listens id

-- | 'listen' through a function.
listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\(x, w) -> ((x, f w), w)))

-- | Changes a computation's output by the function that it gives.
pass :: (Monoid w, Monoid v, Monad m) => WriterT w m (a, w -> v) -> WriterT v m a
pass = mapWriterT (fmap (\((x, f), w) -> (x, f w)))

-- | Changes a computation's output.
censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\(x, w) -> (x, f w)))

-- | Lifts @callCC@; leaving restores the output from the start.
liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC f = WriterT (State.liftCallCC callCC (\exit -> underneath (f (WriterT . exit))))

-- | Lifts @catchE@.
liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch (WriterT m) handler = WriterT (State.liftCatch catch m (underneath . handler))
