-- | Semaphores from which any amount may be taken at once.
module Control.Concurrent.QSemN (QSemN, newQSemN, waitQSemN, signalQSemN) where

import Control.Monad
import Data.IORef
import Dictum.Thread

-- | What is available, and who is waiting for how much, earliest first.
data QSemN = QSemN !(IORef Int) !(IORef [(Int, Waiter)])

-- | A semaphore with this much available, which must not be negative.
newQSemN :: Int -> IO QSemN
newQSemN amount
  | amount < 0 = fail "newQSemN: the quantity must not be negative"
  | otherwise = QSemN <$> newIORef amount <*> newIORef []

-- | Takes an amount, waiting until it is available.
waitQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore@(QSemN available waiting) !wanted = indivisibly $ do
  amount <- readIORef available
  if wanted <= amount then writeIORef available $! amount - wanted else do
    done <- block BlockedOnMVar (\me -> modifyIORef' waiting (++ [(wanted, me)]))
    unless done (waitQSemN semaphore wanted)

-- | Gives an amount back, and serves those who wait, in order, for as long as it lasts.
signalQSemN :: QSemN -> Int -> IO ()
signalQSemN (QSemN available waiting) !returned = indivisibly $ do
  amount <- readIORef available
  readIORef waiting >>= serve (amount + returned)
  where
    serve !amount queue@((wanted, waiter) : rest) = do
      waits <- isWaiting waiter
      if not waits then serve amount rest
      else if wanted <= amount then wake waiter >> serve (amount - wanted) rest
      else settle amount queue
    serve amount [] = settle amount []
    settle amount queue = writeIORef available amount >> writeIORef waiting queue
