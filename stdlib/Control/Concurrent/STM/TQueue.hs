-- | Unbounded queues, for use in transactions.
module Control.Concurrent.STM.TQueue
  ( TQueue, newTQueue, newTQueueIO, readTQueue, tryReadTQueue, flushTQueue, peekTQueue
  , tryPeekTQueue, writeTQueue, unGetTQueue, isEmptyTQueue
  ) where

import Control.Concurrent.STM.TVar
import Control.Monad (unless)
import Control.Monad.STM
import Data.Maybe (isNothing, listToMaybe)

-- | The front, and the back in reverse.
data TQueue a = TQueue !(TVar [a]) !(TVar [a])
  deriving Eq

-- | An empty queue.
newTQueue :: STM (TQueue a)
newTQueue = TQueue <$> newTVar [] <*> newTVar []

-- | An empty queue, outside any transaction.
newTQueueIO :: IO (TQueue a)
newTQueueIO = TQueue <$> newTVarIO [] <*> newTVarIO []

-- The front, which is empty only if the whole queue is.
filledFront :: TQueue a -> STM [a]
filledFront (TQueue front back) = readTVar front >>= \values -> if not (null values) then pure values else do
  moved <- reverse <$> readTVar back
  moved <$ unless (null moved) (writeTVar back [] >> writeTVar front moved)

-- | Takes the oldest value, waiting until there is one.
readTQueue :: TQueue a -> STM a
readTQueue queue = tryReadTQueue queue >>= maybe retry pure

-- | Takes the oldest value, if there is one.
tryReadTQueue :: TQueue a -> STM (Maybe a)
tryReadTQueue queue@(TQueue front _) = filledFront queue >>= \values -> case values of
  [] -> pure Nothing
  value : rest -> Just value <$ writeTVar front rest

-- | Takes all the values, oldest first.
flushTQueue :: TQueue a -> STM [a]
flushTQueue (TQueue front back) = do
  values <- (\older newer -> older ++ reverse newer) <$> readTVar front <*> readTVar back
  values <$ unless (null values) (writeTVar front [] >> writeTVar back [])

-- | The oldest value, once there is one. It stays in the queue.
peekTQueue :: TQueue a -> STM a
peekTQueue queue = tryPeekTQueue queue >>= maybe retry pure

-- | The oldest value, if there is one. It stays in the queue.
tryPeekTQueue :: TQueue a -> STM (Maybe a)
tryPeekTQueue = fmap listToMaybe . filledFront

-- | Adds a value at the end.
writeTQueue :: TQueue a -> a -> STM ()
writeTQueue (TQueue _ back) value = modifyTVar' back (value :)

-- | Puts a value back, to be read next.
unGetTQueue :: TQueue a -> a -> STM ()
unGetTQueue (TQueue front _) value = modifyTVar' front (value :)

-- | Whether there is nothing to read.
isEmptyTQueue :: TQueue a -> STM Bool
isEmptyTQueue = fmap isNothing . tryPeekTQueue
