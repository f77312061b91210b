-- | Computations with an environment, an output and a state. Each step runs before the next, but
-- what it stores stays unevaluated.
module Control.Monad.Trans.RWS.Strict (
  RWST (..), RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, evalRWST, execRWST, mapRWST,
  withRWST, reader, ask, asks, local, writer, tell, listen, listens, pass, censor, state, get,
  put, modify, gets, liftCallCC, liftCallCC', liftCatch,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

-- | Adds an environment @r@, an output @w@ and a state @s@ to a monad.
newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

-- | Has an environment, an output and a state, with no other effect.
type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\(x, s, w) -> (f x, s, w)))

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure x = RWST (\_ s -> pure (x, s, mempty))
  m <*> n = m >>= \f -> fmap f n

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  {-# INLINE (>>=) #-}
  m >>= k = RWST $ \r s -> do
    (x, t, v) <- runRWST m r s
    (y, u, w) <- runRWST (k x) r t
    pure (y, u, v <> w)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\result -> let (x, _, _) = result in runRWST (f x) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift m = RWST (\_ s -> m >>= \x -> pure (x, s, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail = lift . fail

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = lift mzero
  m <|> n = RWST (\r s -> runRWST m r s <|> runRWST n r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

-- | A computation from a function.
rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws f = RWST (\r -> Identity . f r)

-- | The result, the final state and the output.
runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS m r = runIdentity . runRWST m r

-- | The result and the output.
evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS m r = runIdentity . evalRWST m r

-- | The final state and the output.
execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS m r = runIdentity . execRWST m r

-- | Changes the outcome.
mapRWS :: ((a, s, w) -> (b, s, v)) -> RWS r w s a -> RWS r v s b
mapRWS = mapRWST . fmap

-- | Changes the environment and the state first.
withRWS :: (q -> s -> (r, s)) -> RWS r w s a -> RWS q w s a
withRWS = withRWST

-- | The result and the output.
evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= \(x, _, w) -> pure (x, w)

-- | The final state and the output.
execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= \(_, t, w) -> pure (t, w)

-- | Changes the inner computation.
mapRWST :: (m (a, s, w) -> n (b, s, v)) -> RWST r w s m a -> RWST r v s n b
mapRWST f m = RWST (\r -> f . runRWST m r)

-- | Changes the environment and the state first.
withRWST :: (q -> s -> (r, s)) -> RWST r w s m a -> RWST q w s m a
withRWST f m = RWST (\q -> uncurry (runRWST m) . f q)

-- | A function of the environment.
reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader f = RWST (\r s -> pure (f r, s, mempty))

-- | The environment.
ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader id

-- | A function of the environment.
asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks = reader

-- | Runs in a changed environment.
local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f m = RWST (runRWST m . f)

-- | Gives a result with some output.
writer :: Monad m => (a, w) -> RWST r w s m a
writer (x, w) = RWST (\_ s -> pure (x, s, w))

-- | Adds to the output.
tell :: Monad m => w -> RWST r w s m ()
tell w = writer ((), w)

-- | Also gives a computation's output as a result.
listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

-- | 'listen' through a function.
listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (fmap (\(x, s, w) -> ((x, f w), s, w)))

-- | Changes a computation's output by the function that it gives.
pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (fmap (\((x, f), s, w) -> (x, s, f w)))

-- | Changes a computation's output.
censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (fmap (\(x, s, w) -> (x, s, f w)))

-- | A step from a state to a result and a new state.
state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s -> case f s of (x, t) -> pure (x, t, mempty))

-- | The state.
get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

-- | Replaces the state.
put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put s = RWST (\_ _ -> pure ((), s, mempty))

-- | Changes the state, without evaluating it.
modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = RWST (\_ s -> pure ((), f s, mempty))

-- | A function of the state.
gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = RWST (\_ s -> pure (f s, s, mempty))

-- | Lifts @callCC@; leaving restores the state from the start.
liftCallCC :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC f =
  RWST (\r s -> callCC (\exit -> runRWST (f (\x -> RWST (\_ _ -> exit (x, s, mempty)))) r s))

-- | Lifts @callCC@; leaving keeps the current state.
liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC f =
  RWST (\r s -> callCC (\exit -> runRWST (f (\x -> RWST (\_ t -> exit (x, t, mempty)))) r s))

-- | Lifts @catchE@; the handler starts from the earlier state.
liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch m handler = RWST (\r s -> catch (runRWST m r s) (\e -> runRWST (handler e) r s))
