-- | Transactions on memory that threads share.
module Control.Monad.STM (STM, atomically, retry, orElse, check, throwSTM, catchSTM) where

import Control.Monad (unless)
import Dictum.Thread.Transaction

-- | Waits, by 'retry', until the condition holds.
check :: Bool -> STM ()
check condition = unless condition retry
