-- | The scheduler of green threads.
--
-- All threads share one stack. One that is not running is a continuation in the heap, held by the
-- queue that it waits in. The runtime may preempt a thread after any collection, so whatever
-- touches a queue runs 'indivisibly'.
module Dictum.Thread
  ( -- * Threads
    ThreadId, myThreadId, forkIO, yield, threadDelay, threadWaitRead, throwTo
  , ThreadStatus (..), BlockReason (..), threadStatus
    -- * Building blocks
  , indivisibly, Waiter, block, wake, isWaiting
  ) where

import Control.Applicative (liftA2)
import Control.Monad
import Data.IORef
import Data.Maybe (isJust)
import Dictum.Exception.Handling
import Dictum.IO.Handle (beforeReading)
import Dictum.Main (reportException)
import Dictum.Thread.Queue
import System.IO.Unsafe (unsafePerformIO)

-- | A thread.
data ThreadId = ThreadId
  { number :: !Int
  , state :: !(IORef State)
    -- | The exceptions thrown to it that it has not yet raised, each with any thrower that waits.
  , pending :: !(IORef [(SomeException, Maybe Waiter)])
  }

instance Eq ThreadId where
  a == b = number a == number b

instance Ord ThreadId where
  compare a b = compare (number a) (number b)

instance Show ThreadId where
  showsPrec precedence thread = showParen (precedence > 10) (showString "ThreadId " . shows (number thread))

data State = Ready !MaskingState | Blocked !MaskingState !BlockReason !Waiter | Finished

-- | What a thread is doing.
data ThreadStatus = ThreadRunning | ThreadFinished | ThreadBlocked BlockReason | ThreadDied
  deriving (Eq, Ord, Show)

-- | What a thread is waiting for.
data BlockReason
  = BlockedOnMVar | BlockedOnBlackHole | BlockedOnException | BlockedOnSTM | BlockedOnForeignCall
  | BlockedOnOther
  deriving (Eq, Ord, Show)

-- | One wait by a thread, with the action that goes on with the thread.
data Waiter = Waiter !ThreadId !(IORef Outcome) (IO ())

data Outcome = Undecided | Woken | Interrupted | Deadlocked
  deriving Eq

-- | What the runtime reports, in the order of its own type of this name.
data Event = OutOfTime | MetBlackhole | StillBlackhole | MaskLifted

data Scheduler = Scheduler
  { current :: !(IORef ThreadId)
  , ready :: !(IORef (Queue (IO ())))
  , sleepers :: !(IORef (Agenda Waiter))
  , census :: !(IORef Census)
    -- | How many turns in a row have been wasted on thunks that others are evaluating.
  , stalls :: !(IORef Int)
  }

-- | The last number given out, the number at which finished threads are next weeded out, and all
-- the threads, newest first.
data Census = Census !Int !Int ![ThreadId]

scheduler :: Scheduler
scheduler = unsafePerformIO $ do
  main <- newThread 1 Unmasked
  made <- Scheduler <$> newIORef main <*> newIORef emptyQueue <*> newIORef NoEntry
    <*> newIORef (Census 1 64 [main]) <*> newIORef 0
  pure $! made
{-# NOINLINE scheduler #-}

newThread :: Int -> MaskingState -> IO ThreadId
newThread n masking = do
  thread <- ThreadId n <$> newIORef (Ready masking) <*> newIORef []
  pure $! thread

-- | Runs an action without being preempted. It must not throw, except by way of 'block'.
indivisibly :: IO a -> IO a
indivisibly action = do
  outer <- allowPreemption 0
  result <- action
  result <$ allowPreemption outer
{-# INLINE indivisibly #-}

-- | The running thread.
myThreadId :: IO ThreadId
myThreadId = readIORef (current scheduler)

-- | What a thread is doing.
threadStatus :: ThreadId -> IO ThreadStatus
threadStatus thread = readIORef (state thread) >>= \now -> pure $ case now of
  Ready _ -> ThreadRunning
  Blocked _ reason _ -> ThreadBlocked reason
  Finished -> ThreadFinished

-- | Starts a thread, which inherits the caller's masking. The program ends when @main@ does.
forkIO :: IO () -> IO ThreadId
forkIO action = indivisibly $ do
  masking <- getMaskingState
  Census lastNumber weeding threads <- readIORef (census scheduler)
  when (lastNumber == 1) (setScheduler react >> writeIORef beforeReading waitToRead)
  let n = lastNumber + 1
  thread <- newThread n masking
  writeIORef (census scheduler) =<< if n < weeding
    then pure $! Census n weeding (thread : threads)
    else do
      alive <- filterM (fmap (/= ThreadFinished) . threadStatus) threads
      pure $! Census n (n + 64 + length alive) (thread : alive)
  thread <$ makeReady (run thread masking action)

-- The whole life of a thread. Outside its handler, nothing can be thrown to it.
run :: ThreadId -> MaskingState -> IO () -> IO ()
run thread masking action = do
  setMask (maskCode MaskedUninterruptible)
  (arrive thread masking >> action >> setMask (maskCode MaskedUninterruptible)) `catch` report
  _ <- allowPreemption 0
  writeIORef (state thread) Finished
  readIORef (pending thread) >>= mapM_ (mapM_ wake . snd)
  writeIORef (stalls scheduler) 0
  runNext
  where
    report e
      | isJust (fromException @BlockedIndefinitelyOnMVar e) = pure ()
      | isJust (fromException @BlockedIndefinitelyOnSTM e) = pure ()
      | fromException e == Just ThreadKilled = pure ()
      | otherwise = reportException e `catch` report

makeReady :: IO () -> IO ()
makeReady continue = modifyIORef' (ready scheduler) (enqueue continue)

-- Stops the running thread, and gives the action that will go on with it to `park`.
switchAway :: (IO () -> IO ()) -> IO ()
switchAway park = suspend (\continuation -> park (resume continuation) >> runNext)

-- Ends the indivisible section in which a thread was switched to.
arrive :: ThreadId -> MaskingState -> IO ()
arrive thread masking = do
  writeIORef (current scheduler) thread
  readIORef (pending thread) >>= setPending . fromEnum . not . null
  _ <- allowPreemption 1
  setMask (maskCode masking)

-- Runs on an empty stack, and never returns.
runNext :: IO ()
runNext = do
  delay <- wakeSleepers
  queue <- readIORef (ready scheduler)
  case dequeue queue of
    Just (continue, rest) -> writeIORef (ready scheduler) rest >> continue
    Nothing -> maybe breakDeadlock sleep delay >> runNext

sleep :: Int -> IO ()
sleep microseconds = sleepMicroseconds (min microseconds 999999)

-- Wakes those that are due, and gives the microseconds until the next is.
wakeSleepers :: IO (Maybe Int)
wakeSleepers = readIORef (sleepers scheduler) >>= \agenda -> case agenda of
  NoEntry -> pure Nothing
  Entry time waiter _ -> do
    (now, waits) <- liftA2 (,) clock (isWaiting waiter)
    if waits && time > now then pure (Just (time - now)) else do
      writeIORef (sleepers scheduler) $! dropEntry agenda
      wake waiter >> wakeSleepers

-- Nothing can run and nothing is asleep, so every thread is told that it would wait for ever.
breakDeadlock :: IO ()
breakDeadlock = do
  Census _ _ threads <- readIORef (census scheduler)
  forM_ threads $ \thread -> readIORef (state thread) >>= \now -> case now of
    Blocked _ _ waiter -> void (decide Deadlocked waiter)
    _ -> pure ()

-- | Lets the other threads that are ready have a turn.
yield :: IO ()
yield = indivisibly (writeIORef (stalls scheduler) 0 >> takeTurns)

takeTurns :: IO ()
takeTurns = do
  _ <- wakeSleepers
  others <- queueLength <$> readIORef (ready scheduler)
  when (others > 0) $ do
    (thread, masking) <- liftA2 (,) myThreadId getMaskingState
    writeIORef (state thread) (Ready masking)
    switchAway makeReady
    arrive thread masking

react :: Event -> IO ()
react OutOfTime = yield
react MetBlackhole = yield
react MaskLifted = indivisibly (myThreadId >>= raisePending)
react StillBlackhole = indivisibly $ do
  modifyIORef' (stalls scheduler) (+ 1)
  wasted <- readIORef (stalls scheduler)
  delay <- wakeSleepers
  others <- queueLength <$> readIORef (ready scheduler)
  when (wasted > others + 1) (maybe (throwIO NonTermination) sleep delay)
  takeTurns

-- | Whether nothing has ended the wait yet.
isWaiting :: Waiter -> IO Bool
isWaiting (Waiter _ outcome _) = (== Undecided) <$> readIORef outcome

-- | Ends a wait, and says whether it was still going on. To be run 'indivisibly'.
wake :: Waiter -> IO Bool
wake = decide Woken

decide :: Outcome -> Waiter -> IO Bool
decide result waiter@(Waiter thread outcome continue) = do
  waits <- isWaiting waiter
  when waits $ do
    writeIORef outcome result
    modifyIORef' (state thread) (\now -> case now of Blocked masking _ _ -> Ready masking; _ -> now)
    writeIORef (stalls scheduler) 0
    makeReady continue
  pure waits

-- | Waits until the 'Waiter' is woken, and ends the indivisible section that it is run in.
--
-- An exception from another thread ends the wait too. If that stops a thunk which is later forced
-- again, this returns 'False', and the caller should start over.
block :: BlockReason -> (Waiter -> IO ()) -> IO Bool
block reason register = do
  (thread, masking) <- liftA2 (,) myThreadId getMaskingState
  thrown <- readIORef (pending thread)
  if masking /= MaskedUninterruptible && not (null thrown) then False <$ raisePending thread else do
    outcome <- newIORef Undecided
    writeIORef (stalls scheduler) 0
    switchAway $ \continue -> do
      let !waiter = Waiter thread outcome continue
      writeIORef (state thread) $! Blocked masking reason waiter
      register waiter
    result <- readIORef outcome
    arrive thread (if result == Interrupted then MaskedInterruptible else masking)
    case result of
      Interrupted -> False <$ indivisibly (setPending 0 >> setMask (maskCode masking) >> raisePending thread)
      Deadlocked | reason == BlockedOnSTM -> throwIO BlockedIndefinitelyOnSTM
      Deadlocked -> throwIO BlockedIndefinitelyOnMVar
      _ -> pure True

raisePending :: ThreadId -> IO ()
raisePending thread = readIORef (pending thread) >>= \thrown -> case thrown of
  [] -> setPending 0
  (e, thrower) : rest -> do
    writeIORef (pending thread) rest
    setPending (fromEnum (not (null rest)))
    -- A thrower that was itself interrupted has taken its exception back.
    stands <- maybe (pure True) wake thrower
    if stands then raiseAsynchronously e else raisePending thread

-- | Raises an exception in a thread, waiting for as long as that thread is masked.
throwTo :: Exception e => ThreadId -> e -> IO ()
throwTo thread e = evaluate (toException e) >>= \thrown -> indivisibly $ do
  (me, now) <- liftA2 (,) myThreadId (readIORef (state thread))
  isFirst <- null <$> readIORef (pending thread)
  let post thrower = modifyIORef' (pending thread) (++ [(thrown, thrower)])
  case now of
    _ | thread == me -> raiseAsynchronously thrown
    Finished -> pure ()
    Ready Unmasked | isFirst -> post Nothing
    Blocked masking _ waiter | masking /= MaskedUninterruptible ->
      post Nothing <* decide Interrupted waiter
    _ -> block BlockedOnException (post . Just) >>= \done -> unless done (throwTo thread e)

-- | Waits for at least so many microseconds.
threadDelay :: Int -> IO ()
threadDelay !microseconds = do
  now <- clock
  let !time = now + min microseconds (maxBound - now)
      wait = do
        done <- indivisibly (block BlockedOnMVar (modifyIORef' (sleepers scheduler) . addEntry time))
        unless done wait
  wait

-- | Lets other threads run until a file descriptor has something to read.
threadWaitRead :: Integral descriptor => descriptor -> IO ()
threadWaitRead descriptor = do
  isReadable <- canRead (fromIntegral descriptor)
  when (isReadable == 0) (threadDelay 2000 >> threadWaitRead descriptor)

-- With nothing else to do, the read may as well block the whole program.
waitToRead :: Int -> IO ()
waitToRead descriptor = do
  isReadable <- canRead descriptor
  when (isReadable == 0) $ do
    delay <- indivisibly wakeSleepers
    others <- queueLength <$> readIORef (ready scheduler)
    when (isJust delay || others > 0) (threadDelay 2000 >> waitToRead descriptor)

-- In microseconds.
clock :: IO Int
clock = (`quot` 1000) <$> nanoseconds

maskCode :: MaskingState -> Int
maskCode Unmasked = 0
maskCode MaskedInterruptible = 1
maskCode MaskedUninterruptible = 2

data Continuation

foreign import prim "Suspend" suspend :: (Continuation -> IO ()) -> IO ()
foreign import prim "Resume" resume :: Continuation -> IO ()
foreign import prim "SetScheduler" setScheduler :: (Event -> IO ()) -> IO ()
foreign import prim "RaiseAsynchronously" raiseAsynchronously :: SomeException -> IO ()
foreign import prim "SetMask" setMask :: Int -> IO ()
foreign import ccall "dictum_allow_preemption" allowPreemption :: Int -> IO Int
foreign import ccall "dictum_set_pending" setPending :: Int -> IO ()
foreign import ccall "dictum_can_read" canRead :: Int -> IO Int
foreign import ccall "dictum_monotonic_time" nanoseconds :: IO Int
foreign import ccall "usleep" sleepMicroseconds :: Int -> IO ()
