-- | Threads and transactions, under the name that GHC gives their home.
module GHC.Conc
  ( -- * Threads
    ThreadId, myThreadId, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, killThread, throwTo
  , yield, threadDelay, threadWaitRead, threadWaitWrite, labelThread, showThreadId
  , ThreadStatus (..), BlockReason (..), threadStatus, withMVar
    -- * Cores, of which one is used
  , numCapabilities, getNumCapabilities, setNumCapabilities, getNumProcessors, threadCapability
  , par, pseq, numSparks
    -- * Transactions
  , module Dictum.Thread.Transaction
  ) where

import Control.Concurrent
import Dictum.Thread
import Dictum.Thread.Transaction

infixr 0 `par`, `pseq`

-- | Has no effect: nothing here shows labels.
labelThread :: ThreadId -> String -> IO ()
labelThread _ _ = pure ()

-- | The same as 'show'.
showThreadId :: ThreadId -> String
showThreadId = show

-- | How many threads can run at once.
numCapabilities :: Int
numCapabilities = 1

-- | How many processors the program can use.
getNumProcessors :: IO Int
getNumProcessors = getNumCapabilities

-- | The second argument. With one core, there is nothing to gain by starting on the first.
par :: a -> b -> b
par _ result = result

-- | Evaluates the first argument, and only then the second.
pseq :: a -> b -> b
pseq !_ result = later result

later :: a -> a
later value = value
{-# NOINLINE later #-}

-- | How many values are waiting to be evaluated in parallel.
numSparks :: IO Int
numSparks = pure 0
