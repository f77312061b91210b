-- | Variables that transactions share.
module Control.Concurrent.STM.TVar
  ( TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar
  , modifyTVar, modifyTVar', stateTVar, swapTVar, registerDelay
  , mkWeakTVar
  ) where

import Dictum.Thread.Transaction
import System.Mem.Weak

-- | Applies a function to the contents, lazily.
modifyTVar :: TVar a -> (a -> a) -> STM ()
modifyTVar variable change = readTVar variable >>= writeTVar variable . change

-- | Applies a function to the contents, and evaluates the result.
modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar' variable change = readTVar variable >>= \old -> writeTVar variable $! change old

-- | Replaces the contents by a function that also gives a result.
stateTVar :: TVar s -> (s -> (a, s)) -> STM a
stateTVar variable step = do
  ~(result, new) <- step <$> readTVar variable
  result <$ writeTVar variable new

-- | Replaces the contents, and gives the old ones.
swapTVar :: TVar a -> a -> STM a
swapTVar variable new = readTVar variable <* writeTVar variable new

-- | A weak pointer, with its finalizer.
mkWeakTVar :: TVar a -> IO () -> IO (Weak (TVar a))
mkWeakTVar x = mkWeakPtr x . Just
