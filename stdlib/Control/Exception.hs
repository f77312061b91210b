-- | Throwing and catching exceptions.
module Control.Exception
  ( module Dictum.Exception.Handling, Handler (..), catches, allowInterrupt, throwTo
  ) where

import Dictum.Exception.Handling
import Dictum.Thread (throwTo)

-- | What to do about one type of exception.
data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

-- | A 'catch' that uses the first handler of the right type.
catches :: IO a -> [Handler a] -> IO a
catches action handlers = action `catch` \e -> foldr (attempt e) (throwIO e) handlers
  where
    attempt :: SomeException -> Handler b -> IO b -> IO b
    attempt e (Handler handler) others = maybe others handler (fromException e)

-- | Lets in the exceptions that a 'mask' holds back.
allowInterrupt :: IO ()
allowInterrupt = interruptible (pure ())
