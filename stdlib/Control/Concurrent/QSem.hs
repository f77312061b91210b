-- | Counting semaphores.
module Control.Concurrent.QSem (QSem, newQSem, waitQSem, signalQSem) where

import Control.Concurrent.QSemN

-- | A number of units, which threads take one at a time.
newtype QSem = QSem QSemN

-- | A semaphore with this many units, which must not be negative.
newQSem :: Int -> IO QSem
newQSem units
  | units < 0 = fail "newQSem: the quantity must not be negative"
  | otherwise = QSem <$> newQSemN units

-- | Takes a unit, waiting until there is one.
waitQSem :: QSem -> IO ()
waitQSem (QSem semaphore) = waitQSemN semaphore 1

-- | Gives a unit back.
signalQSem :: QSem -> IO ()
signalQSem (QSem semaphore) = signalQSemN semaphore 1
