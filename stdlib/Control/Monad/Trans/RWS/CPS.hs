-- | Computations with an environment, an output and a state. The output is passed along like the
-- state, and so takes constant space.
module Control.Monad.Trans.RWS.CPS (
  RWST, RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, rwsT, runRWST, evalRWST, execRWST,
  mapRWST, withRWST, reader, ask, asks, local, writer, tell, listen, listens, pass, censor, state,
  get, put, modify, gets, liftCallCC, liftCallCC', liftCatch,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

-- | Adds an environment @r@, an output @w@ and a state @s@ to a monad.
newtype RWST r w s m a = RWST {step :: r -> s -> w -> m (a, s, w)}

-- | Has an environment, an output and a state, with no other effect.
type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f m = RWST (\r s w -> fmap (\(x, t, v) -> (f x, t, v)) (step m r s w))

instance Monad m => Applicative (RWST r w s m) where
  pure x = RWST (\_ s w -> pure (x, s, w))
  (<*>) = ap
  m *> n = m >>= const n

instance Monad m => Monad (RWST r w s m) where
  {-# INLINE (>>=) #-}
  m >>= k = RWST (\r s w -> step m r s w >>= \(x, t, v) -> step (k x) r t v)

instance MonadFix m => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s w -> mfix (\ ~(x, _, _) -> step (f x) r s w))

instance MonadTrans (RWST r w s) where
  lift m = RWST (\_ s w -> m >>= \x -> pure (x, s, w))

instance MonadIO m => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

instance MonadFail m => MonadFail (RWST r w s m) where
  fail = lift . fail

instance MonadPlus m => Alternative (RWST r w s m) where
  empty = lift mzero
  m <|> n = RWST (\r s w -> step m r s w <|> step n r s w)

instance MonadPlus m => MonadPlus (RWST r w s m)

-- | A computation from a function.
rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws f = rwsT (\r -> Identity . f r)

-- | The result, the final state and the output.
runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS m r = runIdentity . runRWST m r

-- | The result and the output.
evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS m r = runIdentity . evalRWST m r

-- | The final state and the output.
execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS m r = runIdentity . execRWST m r

-- | Changes the outcome.
mapRWS :: (Monoid w, Monoid v) => ((a, s, w) -> (b, s, v)) -> RWS r w s a -> RWS r v s b
mapRWS = mapRWST . fmap

-- | Changes the environment and the state first.
withRWS :: (q -> s -> (r, s)) -> RWS r w s a -> RWS q w s a
withRWS = withRWST

-- | A computation from a function with effects.
rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT f = RWST (\r s before -> fmap (\(x, t, w) -> (x, t,) $! before <> w) (f r s))

-- | The result, the final state and the output.
runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST m r s = step m r s mempty

-- | The result and the output.
evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= \(x, _, w) -> pure (x, w)

-- | The final state and the output.
execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= \(_, t, w) -> pure (t, w)

-- | Changes the inner computation.
mapRWST ::
  (Monad n, Monoid w, Monoid v) =>
  (m (a, s, w) -> n (b, s, v)) -> RWST r w s m a -> RWST r v s n b
mapRWST f m = RWST $ \r s before ->
  f (runRWST m r s) >>= \(x, t, w) -> let !after = before <> w in pure (x, t, after)

-- | Changes the environment and the state first.
withRWST :: (q -> s -> (r, s)) -> RWST r w s m a -> RWST q w s m a
withRWST f m = RWST (\q -> uncurry (step m) . f q)

-- | A function of the environment.
reader :: Monad m => (r -> a) -> RWST r w s m a
reader f = RWST (\r s w -> pure (f r, s, w))

-- | The environment.
ask :: Monad m => RWST r w s m r
ask = reader id

-- | A function of the environment.
asks :: Monad m => (r -> a) -> RWST r w s m a
asks = reader

-- | Runs in a changed environment.
local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f m = RWST (step m . f)

-- | Gives a result with some output.
writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer (x, w) = RWST (\_ s before -> let !after = before <> w in pure (x, s, after))

-- | Adds to the output.
tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell w = writer ((), w)

-- | Also gives a computation's output as a result.
listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

-- | 'listen' through a function.
listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (fmap (\(x, s, w) -> ((x, f w), s, w)))

-- | Changes a computation's output by the function that it gives.
pass :: (Monoid w, Monoid v, Monad m) => RWST r w s m (a, w -> v) -> RWST r v s m a
pass = mapRWST (fmap (\((x, f), s, w) -> (x, s, f w)))

-- | Changes a computation's output.
censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (fmap (\(x, s, w) -> (x, s, f w)))

-- | A step from a state to a result and a new state.
state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s w -> case f s of (x, t) -> pure (x, t, w))

-- | The state.
get :: Monad m => RWST r w s m s
get = gets id

-- | Replaces the state.
put :: Monad m => s -> RWST r w s m ()
put s = modify (const s)

-- | Changes the state, without evaluating it.
modify :: Monad m => (s -> s) -> RWST r w s m ()
modify f = state (\s -> ((), f s))

-- | A function of the state.
gets :: Monad m => (s -> a) -> RWST r w s m a
gets f = state (\s -> (f s, s))

-- | Lifts @callCC@; leaving restores the state and the output from the start.
liftCallCC :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC f =
  RWST (\r s w -> callCC (\exit -> step (f (\x -> RWST (\_ _ _ -> exit (x, s, w)))) r s w))

-- | Lifts @callCC@; leaving keeps the current state.
liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC f =
  RWST (\r s w -> callCC (\exit -> step (f (\x -> RWST (\_ t _ -> exit (x, t, w)))) r s w))

-- | Lifts @catchE@; the handler starts from the earlier state.
liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch m handler = RWST (\r s w -> catch (step m r s w) (\e -> step (handler e) r s w))
