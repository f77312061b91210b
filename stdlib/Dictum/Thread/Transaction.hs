-- | Software transactional memory for one core.
--
-- Transactions run one at a time, under a lock. They write in place, and keep what is needed to
-- undo that. So none ever sees another half done, and none is rerun unless it asks to be.
module Dictum.Thread.Transaction
  ( STM, atomically, retry, orElse, throwSTM, catchSTM, unsafeIOToSTM
  , TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar, registerDelay
  ) where

import Control.Applicative
import Control.Concurrent.MVar
import Control.Monad
import Control.Monad.Fix
import Data.IORef
import Data.Maybe (isJust)
import Dictum.Exception.Handling
import Dictum.Thread
import System.IO (fixIO)
import System.IO.Unsafe (unsafePerformIO)

-- | A transaction.
newtype STM a = STM (Journal -> IO a)

-- | A variable that transactions share, with the threads that wait for it to change.
data TVar a = TVar !(IORef a) !Watchers

type Watchers = IORef [Waiter]

instance Eq (TVar a) where
  TVar a _ == TVar b _ = a == b

-- | What has been read, and what has been written, latest first.
data Journal = Journal !(IORef [Watchers]) !(IORef [Write])

data Write = forall a. Write !(TVar a) a

data Retry = Retry
  deriving Show

instance Exception Retry

perform :: Journal -> STM a -> IO a
perform journal (STM action) = action journal

instance Functor STM where
  fmap = liftM

instance Applicative STM where
  pure value = STM (\_ -> pure value)
  (<*>) = ap
  first *> second = first >>= const second

instance Monad STM where
  STM first >>= rest = STM (\journal -> first journal >>= perform journal . rest)

instance Alternative STM where
  empty = retry
  (<|>) = orElse

instance MonadPlus STM

instance MonadFix STM where
  mfix step = STM (\journal -> fixIO (perform journal . step))

instance Semigroup a => Semigroup (STM a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (STM a) where
  mempty = pure mempty

lock :: MVar ()
lock = unsafePerformIO (newMVar ())
{-# NOINLINE lock #-}

-- Whoever holds the lock never waits, so there is no need to be interruptible.
acquire :: IO ()
acquire = tryTakeMVar lock >>= maybe (uninterruptibleMask_ (takeMVar lock)) pure

-- | Runs a transaction as one step.
atomically :: STM a -> IO a
atomically transaction = mask $ \restore -> fix $ \attempt -> do
  journal@(Journal seen written) <- Journal <$> newIORef [] <*> newIORef []
  acquire
  outcome <- try (restore (perform journal transaction))
  case outcome of
    Right result -> do
      readIORef written >>= indivisibly . mapM_ (\(Write (TVar _ watchers) _) -> notify watchers)
      result <$ putMVar lock ()
    Left e -> do
      readIORef written >>= undo
      unless (isRetry e) (putMVar lock () >> throwIO e)
      _ <- indivisibly $ do
        putMVar lock ()
        block BlockedOnSTM (\me -> readIORef seen >>= mapM_ (watch me))
      attempt
  where
    notify watchers = readIORef watchers >>= mapM_ wake . reverse >> writeIORef watchers []
    watch me watchers = readIORef watchers >>= dropStale >>= writeIORef watchers . (me :)
    dropStale [] = pure []
    dropStale waiters@(waiter : rest) =
      isWaiting waiter >>= \waits -> if waits then pure waiters else dropStale rest

undo :: [Write] -> IO ()
undo = mapM_ (\(Write (TVar ref _) old) -> writeIORef ref old)

isRetry :: SomeException -> Bool
isRetry = isJust . fromException @Retry

-- Runs part of a transaction. If it throws something that has a remedy, its writes are undone.
recover :: STM a -> (SomeException -> Maybe (STM a)) -> STM a
recover part remedy = STM $ \journal@(Journal _ written) -> mask $ \restore -> do
  earlier <- readIORef written
  writeIORef written []
  outcome <- try (restore (perform journal part))
  own <- readIORef written
  case outcome of
    Left e | Just other <- remedy e -> do
      undo own >> writeIORef written earlier
      restore (perform journal other)
    _ -> writeIORef written (own ++ earlier) >> either throwIO pure outcome

-- | Gives up, and tries again once a variable that has been read is written.
retry :: STM a
retry = throwSTM Retry

-- | The first transaction, or the second if the first would 'retry'.
orElse :: STM a -> STM a -> STM a
orElse first second = recover first (\e -> second <$ guard (isRetry e))

-- | Throws. Unless that is caught inside the transaction, nothing is written.
throwSTM :: Exception e => e -> STM a
throwSTM = unsafeIOToSTM . throwIO

-- | Undoes what the first transaction wrote if it throws, and runs the handler instead.
catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
catchSTM part handler = recover part $ \e -> do
  guard (not (isRetry e || isJust (fromException @SomeAsyncException e)))
  handler <$> fromException e

-- | An action inside a transaction. It is not undone, and it must not wait.
unsafeIOToSTM :: IO a -> STM a
unsafeIOToSTM action = STM (\_ -> action)

-- | A new variable.
newTVar :: a -> STM (TVar a)
newTVar = unsafeIOToSTM . newTVarIO

-- | A new variable, outside any transaction.
newTVarIO :: a -> IO (TVar a)
newTVarIO value = TVar <$> newIORef value <*> newIORef []

-- | What a variable holds.
readTVar :: TVar a -> STM a
readTVar (TVar ref watchers) = STM $ \(Journal seen _) -> modifyIORef' seen (watchers :) >> readIORef ref

-- | A transaction that only reads one variable.
readTVarIO :: TVar a -> IO a
readTVarIO (TVar ref _) = mask_ (acquire *> readIORef ref <* putMVar lock ())

-- | Replaces what a variable holds.
writeTVar :: TVar a -> a -> STM ()
writeTVar variable@(TVar ref _) value = STM $ \(Journal _ written) -> do
  old <- readIORef ref
  modifyIORef' written (Write variable old :)
  writeIORef ref value

-- | A variable that becomes 'True' after so many microseconds.
registerDelay :: Int -> IO (TVar Bool)
registerDelay microseconds = do
  expired <- newTVarIO False
  expired <$ forkIO (threadDelay microseconds >> atomically (writeTVar expired True))
