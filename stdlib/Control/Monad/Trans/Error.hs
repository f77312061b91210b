-- | The forerunner of "Control.Monad.Trans.Except", in which 'fail' makes an error value.
module Control.Monad.Trans.Error (
  Error (..), ErrorList (..), ErrorT (..), mapErrorT, throwError, catchError, liftCallCC,
  liftListen, liftPass,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Except qualified as Except

-- | Error types that can be made from a message.
class Error e where
  -- | An error that says nothing.
  noMsg :: e
  noMsg = strMsg ""
  -- | An error with this message.
  strMsg :: String -> e
  strMsg _ = noMsg

-- | Elements whose lists are errors.
class ErrorList a where
  -- | An error with this message.
  listMsg :: String -> [a]

instance ErrorList Char where
  listMsg = id

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance Error IOError where
  strMsg = userError

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  Left _ <|> other = other
  found <|> _ = found

instance Error e => MonadPlus (Either e)

-- | Adds errors @e@ to a monad.
newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}
  deriving (Functor, Foldable, Traversable)

toExcept :: ErrorT e m a -> ExceptT e m a
toExcept = ExceptT . runErrorT

fromExcept :: ExceptT e m a -> ErrorT e m a
fromExcept = ErrorT . runExceptT

instance Monad m => Applicative (ErrorT e m) where
  pure = lift . pure
  m <*> n = fromExcept (toExcept m <*> toExcept n)

instance (Monad m, Error e) => Monad (ErrorT e m) where
  m >>= k = fromExcept (toExcept m >>= toExcept . k)

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail = throwError . strMsg

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  m <|> n = catchError m (const n)

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where
  mfix f = fromExcept (mfix (toExcept . f))

instance MonadTrans (ErrorT e) where
  lift = fromExcept . lift

instance (MonadIO m, Error e) => MonadIO (ErrorT e m) where
  liftIO = lift . liftIO

-- | Changes the inner computation.
mapErrorT :: (m (Either e a) -> n (Either d b)) -> ErrorT e m a -> ErrorT d n b
mapErrorT f = ErrorT . f . runErrorT

-- | Stops with an error.
throwError :: Monad m => e -> ErrorT e m a
throwError = ErrorT . pure . Left

-- | Passes any error to a handler.
catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError m handler = fromExcept (Except.catchE (toExcept m) (toExcept . handler))

-- | Lifts @callCC@.
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC callCC f = ErrorT (callCC (\exit -> runErrorT (f (ErrorT . exit . Right))))

-- | Lifts @listen@.
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen listen = fromExcept . Except.liftListen listen . toExcept

-- | Lifts @pass@.
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass pass = fromExcept . Except.liftPass pass . toExcept
