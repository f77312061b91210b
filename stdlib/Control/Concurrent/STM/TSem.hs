-- | Counting semaphores, for use in transactions.
module Control.Concurrent.STM.TSem (TSem, newTSem, waitTSem, signalTSem, signalTSemN) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Numeric.Natural (Natural)

-- | A number of units, which transactions take one at a time.
newtype TSem = TSem (TVar Integer)
  deriving Eq

-- | A semaphore with this many units, or with a debt if the number is negative.
newTSem :: Integer -> STM TSem
newTSem !units = TSem <$> newTVar units

-- | Takes a unit, waiting until there is one.
waitTSem :: TSem -> STM ()
waitTSem (TSem units) = readTVar units >>= check . (> 0) >> modifyTVar' units (subtract 1)

-- | Gives a unit back.
signalTSem :: TSem -> STM ()
signalTSem = signalTSemN 1

-- | Gives so many units back.
signalTSemN :: Natural -> TSem -> STM ()
signalTSemN count (TSem units) = modifyTVar' units (+ toInteger count)
