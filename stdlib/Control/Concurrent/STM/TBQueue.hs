-- | Queues with a limit on their length, for use in transactions.
module Control.Concurrent.STM.TBQueue
  ( TBQueue, newTBQueue, newTBQueueIO, readTBQueue, tryReadTBQueue, flushTBQueue, peekTBQueue
  , tryPeekTBQueue, writeTBQueue, unGetTBQueue, lengthTBQueue, isEmptyTBQueue, isFullTBQueue
  ) where

import Control.Concurrent.STM.TQueue
import Control.Concurrent.STM.TVar
import Control.Monad (forM_, unless)
import Control.Monad.STM
import Numeric.Natural (Natural)

-- | The limit, the length, and the values.
data TBQueue a = TBQueue !Natural !(TVar Natural) !(TQueue a)
  deriving Eq

-- | An empty queue that can hold so many values.
newTBQueue :: Natural -> STM (TBQueue a)
newTBQueue limit = TBQueue limit <$> newTVar 0 <*> newTQueue

-- | 'newTBQueue', outside any transaction.
newTBQueueIO :: Natural -> IO (TBQueue a)
newTBQueueIO limit = TBQueue limit <$> newTVarIO 0 <*> newTQueueIO

-- | Takes the oldest value, waiting until there is one.
readTBQueue :: TBQueue a -> STM a
readTBQueue queue = tryReadTBQueue queue >>= maybe retry pure

-- | Takes the oldest value, if there is one.
tryReadTBQueue :: TBQueue a -> STM (Maybe a)
tryReadTBQueue (TBQueue _ size values) = do
  taken <- tryReadTQueue values
  taken <$ forM_ taken (\_ -> modifyTVar' size (subtract 1))

-- | Takes all the values, oldest first.
flushTBQueue :: TBQueue a -> STM [a]
flushTBQueue (TBQueue _ size values) = do
  taken <- flushTQueue values
  taken <$ unless (null taken) (writeTVar size 0)

-- | The oldest value, once there is one. It stays in the queue.
peekTBQueue :: TBQueue a -> STM a
peekTBQueue (TBQueue _ _ values) = peekTQueue values

-- | The oldest value, if there is one. It stays in the queue.
tryPeekTBQueue :: TBQueue a -> STM (Maybe a)
tryPeekTBQueue (TBQueue _ _ values) = tryPeekTQueue values

-- | Adds a value at the end, waiting until there is room.
writeTBQueue :: TBQueue a -> a -> STM ()
writeTBQueue queue@(TBQueue _ _ values) value = claimRoom queue >> writeTQueue values value

-- | Puts a value back, to be read next, waiting until there is room.
unGetTBQueue :: TBQueue a -> a -> STM ()
unGetTBQueue queue@(TBQueue _ _ values) value = claimRoom queue >> unGetTQueue values value

claimRoom :: TBQueue a -> STM ()
claimRoom queue@(TBQueue _ size _) = isFullTBQueue queue >>= check . not >> modifyTVar' size (+ 1)

-- | The number of values.
lengthTBQueue :: TBQueue a -> STM Natural
lengthTBQueue (TBQueue _ size _) = readTVar size

-- | Whether there is nothing to read.
isEmptyTBQueue :: TBQueue a -> STM Bool
isEmptyTBQueue = fmap (== 0) . lengthTBQueue

-- | Whether there is no room to write.
isFullTBQueue :: TBQueue a -> STM Bool
isFullTBQueue (TBQueue limit size _) = (>= limit) <$> readTVar size
