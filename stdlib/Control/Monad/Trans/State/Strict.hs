-- | Computations with a state. Each step runs before the next, but what it stores stays
-- unevaluated.
module Control.Monad.Trans.State.Strict (
  StateT (..), State, runState, evalState, execState, mapState, withState, evalStateT, execStateT,
  mapStateT, withStateT, state, get, put, modify, modify', gets, liftCallCC, liftCallCC',
  liftCatch, liftListen, liftPass, modifyM,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

-- | Adds a state @s@ to a monad.
newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

-- | Has a state, with no other effect.
type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f m = StateT (\s -> fmap (\(x, t) -> (f x, t)) (runStateT m s))

instance Monad m => Applicative (StateT s m) where
  pure x = StateT (\s -> pure (x, s))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= const n

instance Monad m => Monad (StateT s m) where
  {-# INLINE (>>=) #-}
  m >>= k = StateT (\s -> runStateT m s >>= \(x, t) -> runStateT (k x) t)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\result -> runStateT (f (fst result)) s))

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> m >>= \x -> pure (x, s))

instance MonadIO m => MonadIO (StateT s m) where
  liftIO = lift . liftIO

instance MonadFail m => MonadFail (StateT s m) where
  fail = lift . fail

instance MonadPlus m => Alternative (StateT s m) where
  empty = lift mzero
  m <|> n = StateT (\s -> runStateT m s <|> runStateT n s)

instance MonadPlus m => MonadPlus (StateT s m)

-- | The result and the final state, from a starting state.
runState :: State s a -> s -> (a, s)
runState m = runIdentity . runStateT m

-- | The result, from a starting state.
evalState :: State s a -> s -> a
evalState m = fst . runState m

-- | The final state, from a starting state.
execState :: State s a -> s -> s
execState m = snd . runState m

-- | Changes the result and the final state.
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState = mapStateT . fmap

-- | Changes the state first.
withState :: (s -> s) -> State s a -> State s a
withState = withStateT

-- | The result, from a starting state.
evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= \(x, _) -> pure x

-- | The final state, from a starting state.
execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= \(_, t) -> pure t

-- | Changes the inner computation.
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (f . runStateT m)

-- | Changes the state first.
withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (runStateT m . f)

-- | A step from a state to a result and a new state.
state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (pure . f)

-- | The state.
get :: Monad m => StateT s m s
get = state (\s -> (s, s))

-- | Replaces the state.
put :: Monad m => s -> StateT s m ()
put s = state (const ((), s))

-- | Changes the state, without evaluating it.
modify :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))

-- | Changes the state and evaluates it.
modify' :: Monad m => (s -> s) -> StateT s m ()
modify' f = get >>= \s -> put $! f s

-- | A function of the state.
gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))

-- | Lifts @callCC@; leaving restores the state from the start.
liftCallCC :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC f =
  StateT (\s -> callCC (\exit -> runStateT (f (\x -> StateT (\_ -> exit (x, s)))) s))

-- | Lifts @callCC@; leaving keeps the current state.
liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC' callCC f =
  StateT (\s -> callCC (\exit -> runStateT (f (\x -> StateT (\t -> exit (x, t)))) s))

-- | Lifts @catchE@; the handler starts from the earlier state.
liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch m handler = StateT (\s -> catch (runStateT m s) (\e -> runStateT (handler e) s))

-- | Lifts @listen@.
liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen = mapStateT (fmap (\((x, s), w) -> ((x, w), s)) . listen)

-- | Lifts @pass@.
liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass = mapStateT (pass . fmap (\((x, f), s) -> ((x, s), f)))

-- | Changes the state by an action.
modifyM :: Functor m => (s -> m s) -> StateT s m ()
modifyM f = StateT (fmap ((),) . f)
