-- Workers that share accounts through STM, a logger behind a channel, and a timeout.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Data.IORef
import Data.List (sort)
import qualified Data.Map as Map
import System.Random
import System.Timeout

data Async a = Async ThreadId (TMVar (Either SomeException a))

async :: IO a -> IO (Async a)
async action = do
  result <- newEmptyTMVarIO
  thread <- forkFinally action (atomically . putTMVar result)
  pure (Async thread result)

waitSTM (Async _ result) = readTMVar result >>= either throwSTM pure

race a b = bracket (async a) cancel $ \x -> bracket (async b) cancel $ \y ->
  atomically $ (Left <$> waitSTM x) `orElse` (Right <$> waitSTM y)
  where cancel (Async thread _) = killThread thread

data Overdrawn = Overdrawn Int deriving Show
instance Exception Overdrawn

main :: IO ()
main = do
  accounts <- traverse newTVarIO (Map.fromList (zip "abcd" (repeat (1000 :: Int))))
  jobs <- newTBQueueIO 4
  logged <- newChan
  count <- newIORef (0 :: Int)
  workers <- forM [1 .. 3 :: Int] $ \n -> async $ do
    let loop = atomically (readTBQueue jobs) >>= mapM_ (\(from, to, amount) -> do
          atomically $ do
            modifyTVar' (accounts Map.! from) (subtract amount)
            modifyTVar' (accounts Map.! to) (+ amount)
          atomicModifyIORef' count (\c -> (c + 1, ()))
          loop)
    loop `finally` writeChan logged ("worker " ++ show n ++ " done")
  let (g, h) = split (mkStdGen 1)
      names = randomRs ('a', 'd') g
  mapM_ (atomically . writeTBQueue jobs) (map Just (take 500 (zip3 names (drop 7 names) (randomRs (1, 20) h))) ++ replicate 3 Nothing)
  atomically (mapM_ waitSTM workers)
  getChanContents logged >>= mapM_ putStrLn . sort . take 3
  (,) <$> traverse readTVarIO accounts <*> readIORef count >>= print
  let a = accounts Map.! 'a'
  try @Overdrawn (atomically (stateTVar a (\x -> (x - 5000, x - 5000)) >>= \x -> when (x < 0) (throwSTM (Overdrawn x)))) >>= print
  race (threadDelay 5000000) (readTVarIO a) >>= print
  timeout 20000 (atomically (readTVar a >>= check . (< 0)) `onException` putStrLn "gave up") >>= print
  try @BlockedIndefinitelyOnMVar (newEmptyMVar >>= takeMVar :: IO ()) >>= print
