-- Transactions are atomic, wait by retrying, and are undone by exceptions.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Data.Array.MArray

transfer :: TVar Int -> TVar Int -> Int -> STM ()
transfer from to amount = do
  modifyTVar' to (+ amount)
  balance <- readTVar from
  check (balance >= amount)
  writeTVar from (balance - amount)

main :: IO ()
main = do
  accounts <- mapM newTVarIO [30, 0, 0]
  running <- newTVarIO (3 :: Int)
  forM_ (zip accounts (tail (cycle accounts))) $ \(from, to) -> forkIO $ do
    replicateM_ 100 (atomically (transfer from to 10))
    atomically (modifyTVar' running (subtract 1))
  atomically (readTVar running >>= check . (== 0))
  mapM readTVarIO accounts >>= print

  variable <- newTVarIO "start"
  atomically ((writeTVar variable "lost" >> retry) `orElse` readTVar variable) >>= putStrLn
  atomically (catchSTM (writeTVar variable "lost" >> throwSTM Overflow) (\e -> (show (e :: ArithException) ++) <$> readTVar variable)) >>= putStrLn
  try (atomically (writeTVar variable "lost" >> throwSTM Underflow)) >>= \outcome -> print (outcome :: Either ArithException ())
  readTVarIO variable >>= putStrLn

  queue <- newTBQueueIO 2
  total <- newEmptyTMVarIO
  _ <- forkIO (replicateM 20 (atomically (readTBQueue queue)) >>= atomically . putTMVar total . sum)
  mapM_ (atomically . writeTBQueue queue) [1 .. 20 :: Int]
  atomically (takeTMVar total) >>= print

  broadcast <- newBroadcastTChanIO
  listeners <- atomically (replicateM 2 (dupTChan broadcast))
  atomically (mapM_ (writeTChan broadcast) "hi")
  atomically (forM listeners (replicateM 3 . tryReadTChan)) >>= print

  cells <- atomically (newArray (1, 3) 'a') :: IO (TArray Int Char)
  atomically (writeArray cells 2 'b' >> getElems cells) >>= putStrLn
  try (atomically retry) >>= \outcome -> print (outcome :: Either BlockedIndefinitelyOnSTM ())
