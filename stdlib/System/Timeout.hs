-- | Giving up on an action that takes too long.
module System.Timeout (Timeout, timeout) where

import Control.Concurrent
import Data.IORef
import Dictum.Exception.Handling

-- | What interrupts the action. Each call of 'timeout' has its own.
newtype Timeout = Timeout (IORef ())
  deriving Eq

instance Show Timeout where
  show _ = "<<timeout>>"

instance Exception Timeout where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

-- | The action's result, unless it takes more than so many microseconds. A negative number means
-- no limit. A loop that allocates nothing cannot be interrupted.
timeout :: Int -> IO a -> IO (Maybe a)
timeout microseconds action
  | microseconds < 0 = Just <$> action
  | microseconds == 0 = pure Nothing
  | otherwise = do
      me <- myThreadId
      alarm <- Timeout <$> newIORef ()
      let start = forkIOWithUnmask (\unmask -> unmask (threadDelay microseconds >> throwTo me alarm))
          limited = bracket start (uninterruptibleMask_ . killThread) (\_ -> Just <$> action)
      catchJust (\e -> if e == alarm then Just () else Nothing) limited (\() -> pure Nothing)
