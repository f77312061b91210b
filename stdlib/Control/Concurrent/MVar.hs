-- | Boxes that are full or empty, on which threads wait in turn.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar
  , tryTakeMVar, tryPutMVar, tryReadMVar, isEmptyMVar
  , withMVar, withMVarMasked, modifyMVar, modifyMVar_, modifyMVarMasked, modifyMVarMasked_
  , mkWeakMVar
  , addMVarFinalizer
  ) where

import Control.Monad
import Data.IORef
import Data.Maybe (isNothing)
import Dictum.Exception.Handling
import Dictum.Thread
import Dictum.Thread.Queue
import System.Mem.Weak

-- | A box that holds one value or none.
newtype MVar a = MVar (IORef (Contents a))
  deriving Eq

data Contents a
  = Full a !(Queue (Waiter, a))
    -- | Those that wait to read it, latest first, and those that wait to take it.
  | Empty ![Receiver a] !(Queue (Receiver a))

-- A value is handed straight to the thread that it wakes, so no other can slip in first.
data Receiver a = Receiver !Waiter !(IORef (Maybe a))

-- | An empty box.
newEmptyMVar :: IO (MVar a)
newEmptyMVar = MVar <$> newIORef (Empty [] emptyQueue)

-- | A full box.
newMVar :: a -> IO (MVar a)
newMVar value = MVar <$> newIORef (Full value emptyQueue)

-- | Empties the box, waiting until it is full.
takeMVar :: MVar a -> IO a
takeMVar box@(MVar ref) = indivisibly $ readIORef ref >>= \contents -> case contents of
  Full value putters -> value <$ refill ref putters
  Empty readers takers -> receive ref (\me -> Empty readers (enqueue me takers)) (takeMVar box)

-- | The contents, once there are any. The box stays full.
readMVar :: MVar a -> IO a
readMVar box@(MVar ref) = indivisibly $ readIORef ref >>= \contents -> case contents of
  Full value _ -> pure value
  Empty readers takers -> receive ref (\me -> Empty (me : readers) takers) (readMVar box)

-- | Fills the box, waiting until it is empty.
putMVar :: MVar a -> a -> IO ()
putMVar box@(MVar ref) value = indivisibly $ readIORef ref >>= \contents -> case contents of
  Empty readers takers -> handOut ref value readers takers
  Full held putters -> do
    done <- block BlockedOnMVar (\me -> writeIORef ref $! Full held (enqueue (me, value) putters))
    unless done (putMVar box value)

receive :: IORef (Contents a) -> (Receiver a -> Contents a) -> IO a -> IO a
receive ref joined startOver = do
  slot <- newIORef Nothing
  _ <- block BlockedOnMVar (\me -> writeIORef ref $! joined (Receiver me slot))
  readIORef slot >>= maybe startOver pure

refill :: IORef (Contents a) -> Queue (Waiter, a) -> IO ()
refill ref putters = case dequeue putters of
  Nothing -> writeIORef ref (Empty [] emptyQueue)
  Just ((waiter, value), rest) -> do
    woken <- wake waiter
    if woken then writeIORef ref $! Full value rest else refill ref rest

handOut :: IORef (Contents a) -> a -> [Receiver a] -> Queue (Receiver a) -> IO ()
handOut ref value readers takers = mapM_ give readers >> offer takers
  where
    give (Receiver waiter slot) = do
      woken <- wake waiter
      woken <$ when woken (writeIORef slot (Just value))
    offer queue = case dequeue queue of
      Nothing -> writeIORef ref $! Full value emptyQueue
      Just (taker, rest) -> do
        taken <- give taker
        if taken then writeIORef ref $! Empty [] rest else offer rest

-- | Empties the box if it is full.
tryTakeMVar :: MVar a -> IO (Maybe a)
tryTakeMVar (MVar ref) = indivisibly $ readIORef ref >>= \contents -> case contents of
  Full value putters -> Just value <$ refill ref putters
  Empty _ _ -> pure Nothing

-- | Fills the box if it is empty, and says whether it was.
tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar (MVar ref) value = indivisibly $ readIORef ref >>= \contents -> case contents of
  Full _ _ -> pure False
  Empty readers takers -> True <$ handOut ref value readers takers

-- | The contents, if there are any now.
tryReadMVar :: MVar a -> IO (Maybe a)
tryReadMVar (MVar ref) = readIORef ref >>= \contents -> case contents of
  Full value _ -> pure (Just value)
  Empty _ _ -> pure Nothing

-- | Whether the box is empty now.
isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar = fmap isNothing . tryReadMVar

-- | Takes the contents, and puts others in their place.
swapMVar :: MVar a -> a -> IO a
swapMVar box new = mask_ (takeMVar box <* putMVar box new)

-- | Holds the contents during an action, and puts them back whatever happens.
withMVar :: MVar a -> (a -> IO b) -> IO b
withMVar box = bracket (takeMVar box) (putMVar box)

-- | A 'withMVar' whose action is masked.
withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVarMasked box = mask_ . withMVar box

-- | Replaces the contents and gives a result. If the action throws, the old contents go back.
modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar box change = mask $ \restore -> do
  old <- takeMVar box
  (new, result) <- restore (change old >>= evaluate) `onException` putMVar box old
  result <$ putMVar box new

-- | A 'modifyMVar' with no result.
modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ box change = mask $ \restore -> do
  old <- takeMVar box
  restore (change old) `onException` putMVar box old >>= putMVar box

-- | A 'modifyMVar' whose action is masked.
modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVarMasked box = mask_ . modifyMVar box

-- | A 'modifyMVar_' whose action is masked.
modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVarMasked_ box = mask_ . modifyMVar_ box

-- | A weak pointer, with its finalizer.
mkWeakMVar :: MVar a -> IO () -> IO (Weak (MVar a))
mkWeakMVar x = mkWeakPtr x . Just

-- | An older form of 'addFinalizer'.
addMVarFinalizer :: MVar a -> IO () -> IO ()
addMVarFinalizer = addFinalizer
