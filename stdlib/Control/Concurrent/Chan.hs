-- | Unbounded channels between threads.
module Control.Concurrent.Chan
  ( Chan, newChan, writeChan, readChan, dupChan, getChanContents, writeList2Chan
  ) where

import Control.Concurrent.MVar
import Dictum.Exception.Handling (mask_)
import System.IO.Unsafe (unsafeInterleaveIO)

-- | The next link to read, and the empty link at the end of the same chain.
data Chan a = Chan !(MVar (Link a)) !(MVar (Link a))
  deriving Eq

newtype Link a = Link (MVar (a, Link a))

-- | An empty channel.
newChan :: IO (Chan a)
newChan = do
  end <- Link <$> newEmptyMVar
  Chan <$> newMVar end <*> newMVar end

-- | Adds a value at the end.
writeChan :: Chan a -> a -> IO ()
writeChan (Chan _ writing) value = mask_ $ do
  next <- Link <$> newEmptyMVar
  Link end <- takeMVar writing
  putMVar end (value, next)
  putMVar writing next

-- | Takes the oldest value, waiting until there is one.
readChan :: Chan a -> IO a
readChan (Chan reading _) = modifyMVar reading $ \(Link first) -> do
  (value, next) <- readMVar first
  pure (next, value)

-- | A channel that starts empty, and gets all that is written to either from now on.
dupChan :: Chan a -> IO (Chan a)
dupChan (Chan _ writing) = do
  reading <- readMVar writing >>= newMVar
  pure (Chan reading writing)

-- | All that the channel will ever hold, read as the list is used.
getChanContents :: Chan a -> IO [a]
getChanContents channel = unsafeInterleaveIO ((:) <$> readChan channel <*> getChanContents channel)

-- | Writes each value in turn.
writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan = mapM_ . writeChan
