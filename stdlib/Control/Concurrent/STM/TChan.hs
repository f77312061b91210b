-- | Unbounded channels that several readers can each see all of, for use in transactions.
module Control.Concurrent.STM.TChan
  ( TChan, newTChan, newTChanIO, newBroadcastTChan, newBroadcastTChanIO, dupTChan, cloneTChan
  , readTChan, tryReadTChan, peekTChan, tryPeekTChan, writeTChan, unGetTChan, isEmptyTChan
  ) where

import Data.Maybe (isNothing)
import Dictum.Thread.Transaction

-- | The next link to read, and the empty link at the end of the same chain.
data TChan a = TChan !(TVar (Link a)) !(TVar (Link a))
  deriving Eq

type Link a = TVar (Chain a)

data Chain a = End | Item a !(Link a)

create :: Monad m => (forall b. b -> m (TVar b)) -> Bool -> m (TChan a)
create new isReadable = do
  end <- new End
  let unreadable = error "a channel made by newBroadcastTChan can be read only through dupTChan"
  TChan <$> (if isReadable then new end else new unreadable) <*> new end

-- | An empty channel.
newTChan :: STM (TChan a)
newTChan = create newTVar True

-- | An empty channel, outside any transaction.
newTChanIO :: IO (TChan a)
newTChanIO = create newTVarIO True

-- | A channel that keeps nothing itself, and is read through 'dupTChan'.
newBroadcastTChan :: STM (TChan a)
newBroadcastTChan = create newTVar False

-- | 'newBroadcastTChan', outside any transaction.
newBroadcastTChanIO :: IO (TChan a)
newBroadcastTChanIO = create newTVarIO False

-- | A channel that starts empty, and gets all that is written to either from now on.
dupTChan :: TChan a -> STM (TChan a)
dupTChan (TChan _ writing) = cloneTChan (TChan writing writing)

-- | A 'dupTChan' that starts with the same contents.
cloneTChan :: TChan a -> STM (TChan a)
cloneTChan (TChan reading writing) = (`TChan` writing) <$> (readTVar reading >>= newTVar)

-- | Takes the oldest value, waiting until there is one.
readTChan :: TChan a -> STM a
readTChan channel = tryReadTChan channel >>= maybe retry pure

-- | Takes the oldest value, if there is one.
tryReadTChan :: TChan a -> STM (Maybe a)
tryReadTChan (TChan reading _) = readTVar reading >>= readTVar >>= \chain -> case chain of
  End -> pure Nothing
  Item value next -> Just value <$ writeTVar reading next

-- | The oldest value, once there is one. It stays in the channel.
peekTChan :: TChan a -> STM a
peekTChan channel = tryPeekTChan channel >>= maybe retry pure

-- | The oldest value, if there is one. It stays in the channel.
tryPeekTChan :: TChan a -> STM (Maybe a)
tryPeekTChan (TChan reading _) = readTVar reading >>= readTVar >>= \chain -> case chain of
  End -> pure Nothing
  Item value _ -> pure (Just value)

-- | Adds a value at the end.
writeTChan :: TChan a -> a -> STM ()
writeTChan (TChan _ writing) value = do
  end <- readTVar writing
  next <- newTVar End
  writeTVar end (Item value next)
  writeTVar writing next

-- | Puts a value back, to be read next.
unGetTChan :: TChan a -> a -> STM ()
unGetTChan (TChan reading _) value = readTVar reading >>= newTVar . Item value >>= writeTVar reading

-- | Whether there is nothing to read.
isEmptyTChan :: TChan a -> STM Bool
isEmptyTChan = fmap isNothing . tryPeekTChan
