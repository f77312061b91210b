-- Exceptions between threads: masking, timeouts, and thunks that are interrupted and resumed.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)
import System.Timeout

-- Waits many frames deep, under a thunk at every level.
gated :: MVar Int -> [Int]
gated gate = scanl (+) (unsafePerformIO (readMVar gate)) [1 .. 300]
{-# NOINLINE gated #-}

collatz :: Integer -> [Integer]
collatz n = n : collatz (if even n then n `div` 2 else 3 * n + 1)

main :: IO ()
main = do
  timeout 20000 (evaluate (length (show (filter (< 0) (collatz 27))))) >>= print
  timeout 5000000 (pure 'a') >>= print
  timeout 5000000 (timeout 1000 (threadDelay 10000000)) >>= print
  timeout 1000 (timeout 5000000 (threadDelay 10000000)) >>= print

  gate <- newEmptyMVar
  let sums = gated gate
  replicateM_ 2 (timeout 2000 (evaluate (last sums)) >>= print)
  putMVar gate 1000
  print (sums !! 100, last sums)

  trail <- newIORef []
  let note word = modifyIORef trail (word :)
  started <- newEmptyMVar
  done <- newEmptyMVar
  masked <- flip forkFinally (putMVar done) $ do
    uninterruptibleMask_ (putMVar started () >> threadDelay 5000 >> note "finished")
    note "not reached"
  takeMVar started >> killThread masked
  takeMVar done >>= print
  blocked <- mask_ $ forkIO $ (putMVar started () >> newChan >>= \c -> forever (threadDelay 1000 >> writeChan c ()))
    `catch` \e -> getMaskingState >>= note . show >> putMVar done (Left e)
  takeMVar started >> throwTo blocked (ErrorCall "stop")
  takeMVar done >>= print
  readIORef trail >>= print . reverse

  try (myThreadId >>= killThread) >>= \outcome -> print (outcome :: Either AsyncException ())
  try (newEmptyMVar >>= takeMVar) >>= \outcome -> print (outcome :: Either BlockedIndefinitelyOnMVar ())
