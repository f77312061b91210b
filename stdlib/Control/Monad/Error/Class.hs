{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The class of monads whose computations may stop with an error value.
module Control.Monad.Error.Class (
  MonadError (..), Error (..), liftEither, tryError, withError, handleError, mapError, modifyError,
) where

import Control.Exception (IOException, catch)
import Control.Monad.Trans.Accum qualified as Accum
import Control.Monad.Trans.Class
import Control.Monad.Trans.Error (Error (..))
import Control.Monad.Trans.Error qualified as Error
import Control.Monad.Trans.Except qualified as Except
import Control.Monad.Trans.Identity qualified as Identity
import Control.Monad.Trans.List qualified as List
import Control.Monad.Trans.Maybe qualified as Maybe
import Control.Monad.Trans.RWS.CPS qualified as CPSRWS
import Control.Monad.Trans.RWS.Lazy qualified as LazyRWS
import Control.Monad.Trans.RWS.Strict qualified as StrictRWS
import Control.Monad.Trans.Reader qualified as Reader
import Control.Monad.Trans.State.Lazy qualified as LazyState
import Control.Monad.Trans.State.Strict qualified as StrictState
import Control.Monad.Trans.Writer.CPS qualified as CPSWriter
import Control.Monad.Trans.Writer.Lazy qualified as LazyWriter
import Control.Monad.Trans.Writer.Strict qualified as StrictWriter

-- | Monads with errors @e@.
class Monad m => MonadError e m | m -> e where
  -- | Stops with an error.
  throwError :: e -> m a
  -- | Passes any error to a handler.
  catchError :: m a -> (e -> m a) -> m a

-- | Fails or succeeds as the value says.
liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError pure

-- | Gives any error as a result.
tryError :: MonadError e m => m a -> m (Either e a)
tryError m = catchError (fmap Right m) (pure . Left)

-- | Changes any error.
withError :: MonadError e m => (e -> e) -> m a -> m a
withError f = handleError (throwError . f)

-- | 'catchError' with the handler first.
handleError :: MonadError e m => (e -> m a) -> m a -> m a
handleError = flip catchError

-- | Changes a computation's outcome, and its monad.
mapError :: (MonadError e m, MonadError d n) => (m (Either e a) -> n (Either d b)) -> m a -> n b
mapError f m = f (tryError m) >>= liftEither

-- | Runs a computation with errors of its own, and converts them.
modifyError :: MonadError d m => (e -> d) -> Except.ExceptT e m a -> m a
modifyError f m = Except.runExceptT m >>= either (throwError . f) pure

instance MonadError IOException IO where
  throwError = ioError
  catchError = catch

instance MonadError () Maybe where
  throwError _ = Nothing
  catchError m handler = maybe (handler ()) Just m

instance MonadError e (Either e) where
  throwError = Left
  catchError m handler = either handler Right m

instance MonadError e m => MonadError e (Identity.IdentityT m) where
  throwError = lift . throwError
  catchError = Identity.liftCatch catchError

instance MonadError e m => MonadError e (Maybe.MaybeT m) where
  throwError = lift . throwError
  catchError = Maybe.liftCatch catchError

instance Monad m => MonadError e (Except.ExceptT e m) where
  throwError = Except.throwE
  catchError = Except.catchE

instance MonadError e m => MonadError e (Reader.ReaderT r m) where
  throwError = lift . throwError
  catchError = Reader.liftCatch catchError

instance MonadError e m => MonadError e (LazyState.StateT s m) where
  throwError = lift . throwError
  catchError = LazyState.liftCatch catchError

instance MonadError e m => MonadError e (StrictState.StateT s m) where
  throwError = lift . throwError
  catchError = StrictState.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (LazyWriter.WriterT w m) where
  throwError = lift . throwError
  catchError = LazyWriter.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (StrictWriter.WriterT w m) where
  throwError = lift . throwError
  catchError = StrictWriter.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (LazyRWS.RWST r w s m) where
  throwError = lift . throwError
  catchError = LazyRWS.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (StrictRWS.RWST r w s m) where
  throwError = lift . throwError
  catchError = StrictRWS.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (CPSWriter.WriterT w m) where
  throwError = lift . throwError
  catchError = CPSWriter.liftCatch catchError

instance (Monoid w, MonadError e m) => MonadError e (CPSRWS.RWST r w s m) where
  throwError = lift . throwError
  catchError = CPSRWS.liftCatch catchError

instance (Monoid v, MonadError e m) => MonadError e (Accum.AccumT v m) where
  throwError = lift . throwError
  catchError = Accum.liftCatch catchError

instance (Error e, Monad m) => MonadError e (Error.ErrorT e m) where
  throwError = Error.throwError
  catchError = Error.catchError

instance MonadError e m => MonadError e (List.ListT m) where
  throwError = lift . throwError
  catchError = List.liftCatch catchError
