{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The class of monads with a state.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Control.Monad.Trans.Accum qualified as Accum
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont qualified as Cont
import Control.Monad.Trans.Error qualified as Error
import Control.Monad.Trans.Except qualified as Except
import Control.Monad.Trans.Identity qualified as Identity
import Control.Monad.Trans.List qualified as List
import Control.Monad.Trans.Maybe qualified as Maybe
import Control.Monad.Trans.RWS.CPS qualified as CPSRWS
import Control.Monad.Trans.RWS.Lazy qualified as LazyRWS
import Control.Monad.Trans.RWS.Strict qualified as StrictRWS
import Control.Monad.Trans.Reader qualified as Reader
import Control.Monad.Trans.Select qualified as Select
import Control.Monad.Trans.State.Lazy qualified as LazyState
import Control.Monad.Trans.State.Strict qualified as StrictState
import Control.Monad.Trans.Writer.CPS qualified as CPSWriter
import Control.Monad.Trans.Writer.Lazy qualified as LazyWriter
import Control.Monad.Trans.Writer.Strict qualified as StrictWriter

-- | Monads with a state @s@.
class Monad m => MonadState s m | m -> s where
  -- | The state.
  get :: m s
  get = state (\s -> (s, s))
  -- | Replaces the state.
  put :: s -> m ()
  put s = state (const ((), s))
  -- | A step from a state to a result and a new state.
  state :: (s -> (a, s)) -> m a
  state f = get >>= \s -> let (x, t) = f s in put t >> pure x
  {-# MINIMAL state | get, put #-}

-- | Changes the state, without evaluating it.
modify :: MonadState s m => (s -> s) -> m ()
{-# INLINE modify #-}
modify f = state (\s -> ((), f s))

-- | Changes the state and evaluates it.
modify' :: MonadState s m => (s -> s) -> m ()
{-# INLINE modify' #-}
modify' f = get >>= \s -> put $! f s

-- | A function of the state.
gets :: MonadState s m => (s -> a) -> m a
{-# INLINE gets #-}
gets f = get >>= \s -> pure (f s)

instance MonadState s m => MonadState s (Identity.IdentityT m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Maybe.MaybeT m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Except.ExceptT x m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Cont.ContT x m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Reader.ReaderT r m) where
  get = lift get
  put = lift . put
  state = lift . state

instance Monad m => MonadState s (LazyState.StateT s m) where
  get = LazyState.get
  put = LazyState.put
  state = LazyState.state

instance Monad m => MonadState s (StrictState.StateT s m) where
  get = StrictState.get
  put = StrictState.put
  state = StrictState.state

instance (Monoid w, MonadState s m) => MonadState s (LazyWriter.WriterT w m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, MonadState s m) => MonadState s (StrictWriter.WriterT w m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, Monad m) => MonadState s (LazyRWS.RWST r w s m) where
  get = LazyRWS.get
  put = LazyRWS.put
  state = LazyRWS.state

instance (Monoid w, Monad m) => MonadState s (StrictRWS.RWST r w s m) where
  get = StrictRWS.get
  put = StrictRWS.put
  state = StrictRWS.state

instance (Monoid w, MonadState s m) => MonadState s (CPSWriter.WriterT w m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, Monad m) => MonadState s (CPSRWS.RWST r w s m) where
  get = CPSRWS.get
  put = CPSRWS.put
  state = CPSRWS.state

instance (Monoid v, MonadState s m) => MonadState s (Accum.AccumT v m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Select.SelectT x m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Error.Error x, MonadState s m) => MonadState s (Error.ErrorT x m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (List.ListT m) where
  get = lift get
  put = lift . put
  state = lift . state
