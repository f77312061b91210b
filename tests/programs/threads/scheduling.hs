-- Many threads, deep stacks across switches, preemption, and thunks that threads share.
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import System.IO.Unsafe (unsafePerformIO)

descend :: Int -> IO Int
descend 0 = pure 0
descend n = do
  when (n `mod` 50 == 0) yield
  below <- descend (n - 1)
  when (n `mod` 70 == 0) yield
  pure $! below + length (show n)

spawn :: IO a -> IO (IO (Either SomeException a))
spawn action = newEmptyMVar >>= \result -> takeMVar result <$ forkFinally action (putMVar result)

main :: IO ()
main = do
  first <- newEmptyMVar
  let link from _ = newEmptyMVar >>= \to -> to <$ forkIO (takeMVar from >>= \n -> putMVar to $! n + 1)
  final <- foldM link first [1 .. 2000 :: Int]
  putMVar first (0 :: Int) >> takeMVar final >>= print

  let fall :: Int -> IO Int
      fall 0 = yield >> throwIO Overflow
      fall n = (+ 1) <$> fall (n - 1)
  mapM spawn [descend 3000, fall 500, descend 1000] >>= sequence >>= print

  -- Neither thread yields.
  flag <- newIORef False
  counter <- newIORef (0 :: Integer)
  _ <- forkIO (writeIORef flag True)
  let spin = readIORef flag >>= \set -> unless set (modifyIORef' counter (+ 1) >> spin)
  spin >> putStrLn "preempted"

  let shared = unsafePerformIO (threadDelay 2000 >> pure 42) :: Int
  mapM (spawn . evaluate . (+ shared)) [1, 2, 3] >>= sequence >>= print

  semaphore <- newQSem 2
  inside <- newIORef (0 :: Int, 0)
  let visit = bracket_ (waitQSem semaphore) (signalQSem semaphore) $ do
        atomicModifyIORef' inside (\(now, most) -> ((now + 1, max most (now + 1)), ()))
        threadDelay 2000
        atomicModifyIORef' inside (\(now, most) -> ((now - 1, most), ()))
  replicateM 6 (spawn visit) >>= sequence_
  readIORef inside >>= print

  channel <- newChan
  copy <- dupChan channel
  forM_ [30, 10, 20] $ \delay -> forkIO (threadDelay (3000 * delay) >> writeChan channel delay)
  forM_ [channel, copy] (getChanContents >=> print . take 3)
