-- | Boxes that are full or empty, for use in transactions.
module Control.Concurrent.STM.TMVar
  ( TMVar, newTMVar, newEmptyTMVar, newTMVarIO, newEmptyTMVarIO
  , takeTMVar, putTMVar, readTMVar, writeTMVar, swapTMVar
  , tryTakeTMVar, tryPutTMVar, tryReadTMVar, isEmptyTMVar
  , mkWeakTMVar
  ) where

import Control.Concurrent.STM.TVar
import Control.Monad (when)
import Control.Monad.STM
import Data.Maybe (isJust, isNothing)
import System.Mem.Weak

-- | A box that holds one value or none.
newtype TMVar a = TMVar (TVar (Maybe a))
  deriving Eq

-- | A full box.
newTMVar :: a -> STM (TMVar a)
newTMVar = fmap TMVar . newTVar . Just

-- | An empty box.
newEmptyTMVar :: STM (TMVar a)
newEmptyTMVar = TMVar <$> newTVar Nothing

-- | A full box, outside any transaction.
newTMVarIO :: a -> IO (TMVar a)
newTMVarIO = fmap TMVar . newTVarIO . Just

-- | An empty box, outside any transaction.
newEmptyTMVarIO :: IO (TMVar a)
newEmptyTMVarIO = TMVar <$> newTVarIO Nothing

-- | Empties the box, waiting until it is full.
takeTMVar :: TMVar a -> STM a
takeTMVar box = tryTakeTMVar box >>= maybe retry pure

-- | Fills the box, waiting until it is empty.
putTMVar :: TMVar a -> a -> STM ()
putTMVar box value = tryPutTMVar box value >>= check

-- | The contents, once there are any.
readTMVar :: TMVar a -> STM a
readTMVar box = tryReadTMVar box >>= maybe retry pure

-- | Fills the box, whatever it held.
writeTMVar :: TMVar a -> a -> STM ()
writeTMVar (TMVar variable) = writeTVar variable . Just

-- | Replaces the contents once there are any, and gives the old ones.
swapTMVar :: TMVar a -> a -> STM a
swapTMVar box new = readTMVar box <* writeTMVar box new

-- | Empties the box if it is full.
tryTakeTMVar :: TMVar a -> STM (Maybe a)
tryTakeTMVar (TMVar variable) = do
  contents <- readTVar variable
  contents <$ when (isJust contents) (writeTVar variable Nothing)

-- | Fills the box if it is empty, and says whether it was.
tryPutTMVar :: TMVar a -> a -> STM Bool
tryPutTMVar box value = do
  isEmpty <- isEmptyTMVar box
  isEmpty <$ when isEmpty (writeTMVar box value)

-- | The contents, if there are any.
tryReadTMVar :: TMVar a -> STM (Maybe a)
tryReadTMVar (TMVar variable) = readTVar variable

-- | Whether the box is empty.
isEmptyTMVar :: TMVar a -> STM Bool
isEmptyTMVar = fmap isNothing . tryReadTMVar

-- | A weak pointer, with its finalizer.
mkWeakTMVar :: TMVar a -> IO () -> IO (Weak (TMVar a))
mkWeakTMVar x = mkWeakPtr x . Just
