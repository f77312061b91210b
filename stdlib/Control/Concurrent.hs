-- | Threads. They take turns on one core, and switch when one waits or has allocated for a while.
module Control.Concurrent
  ( -- * Threads
    ThreadId, myThreadId, forkIO, forkFinally, forkIOWithUnmask, killThread, throwTo
    -- * Waiting
  , yield, threadDelay, threadWaitRead, threadWaitWrite
    -- * Cores and system threads, of which there is one
  , forkOn, forkOnWithUnmask, getNumCapabilities, setNumCapabilities, threadCapability
  , rtsSupportsBoundThreads, forkOS, forkOSWithUnmask, isCurrentThreadBound
  , runInBoundThread, runInUnboundThread
    -- * Communication
  , module Control.Concurrent.MVar, module Control.Concurrent.Chan
  , module Control.Concurrent.QSem, module Control.Concurrent.QSemN
  , mkWeakThreadId
  ) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Concurrent.QSemN
import Dictum.Exception (withMaskingState)
import Dictum.Exception.Handling
import Dictum.Thread
import System.Mem.Weak

-- | Starts a thread, which ends by passing its result or its exception to the second action.
forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkFinally action finish = mask $ \restore -> forkIO (try (restore action) >>= finish)

-- | Starts a thread that is given a way to lift the mask it inherits.
forkIOWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask action = forkIO (action (withMaskingState Unmasked))

-- | Raises 'ThreadKilled' in a thread.
killThread :: ThreadId -> IO ()
killThread thread = throwTo thread ThreadKilled

-- | Lets other threads run before a write, which itself waits until it is done.
threadWaitWrite :: Integral descriptor => descriptor -> IO ()
threadWaitWrite _ = yield

-- | 'forkIO', whichever core is asked for.
forkOn :: Int -> IO () -> IO ThreadId
forkOn _ = forkIO

-- | 'forkIOWithUnmask', whichever core is asked for.
forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOnWithUnmask _ action = forkIOWithUnmask action

-- | How many threads can run at once.
getNumCapabilities :: IO Int
getNumCapabilities = pure 1

-- | Has no effect.
setNumCapabilities :: Int -> IO ()
setNumCapabilities _ = pure ()

-- | The core that a thread runs on, and whether it was asked to.
threadCapability :: ThreadId -> IO (Int, Bool)
threadCapability _ = pure (0, False)

-- | Whether a thread can have a system thread to itself.
rtsSupportsBoundThreads :: Bool
rtsSupportsBoundThreads = False

-- | 'forkIO'. Every foreign call is made from the same system thread anyway.
forkOS :: IO () -> IO ThreadId
forkOS = forkIO

-- | 'forkIOWithUnmask', as for 'forkOS'.
forkOSWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOSWithUnmask action = forkIOWithUnmask action

-- | Whether the running thread has a system thread to itself.
isCurrentThreadBound :: IO Bool
isCurrentThreadBound = pure False

-- | Just runs the action.
runInBoundThread, runInUnboundThread :: IO a -> IO a
runInBoundThread = id
runInUnboundThread = id

-- | A weak pointer to a thread.
mkWeakThreadId :: ThreadId -> IO (Weak ThreadId)
mkWeakThreadId thread = mkWeakPtr thread Nothing
