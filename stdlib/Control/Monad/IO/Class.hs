-- | Monads that can run actions.
module Control.Monad.IO.Class (MonadIO (..)) where

-- | Monads built on 'IO'.
class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO where
  liftIO action = action
