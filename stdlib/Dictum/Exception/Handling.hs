{-# LANGUAGE PatternSynonyms #-}

-- | The ways to catch, mask and clean up, and the exceptions that the Prelude does not need.
module Dictum.Exception.Handling
  ( -- * The class
    SomeException (..), Exception (..)
    -- * Exceptions
  , IOException, ArithException (..), ArrayException (..), AssertionFailed (..)
  , SomeAsyncException (..), AsyncException (..)
  , asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), NestedAtomically (..), Deadlock (..), AllocationLimitExceeded (..)
  , BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..)
  , NoMethodError (..), PatternMatchFail (..), RecConError (..), RecSelError (..), RecUpdError (..)
  , ErrorCall (..), TypeError (..)
    -- * Throwing
  , throw, throwIO, ioError, assert
    -- * Catching
  , catch, catchJust, handle, handleJust, try, tryJust, evaluate, mapException
    -- * Masking
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, MaskingState (..), getMaskingState
  , interruptible
    -- * Cleaning up
  , bracket, bracket_, bracketOnError, finally, onException
  , CompactionFailed (..)
  ) where

import Dictum.Exception
import Dictum.IO.Error
import Dictum.Memory (unsafePerformIO)
import Dictum.Primitive (evaluate)
import Dictum.Types (HasCallStack (..))

-- | A 'catch' that handles only the exceptions that a function selects.
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \e -> maybe (throwIO e) handler (select e)

-- | 'catch' with the handler first.
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

-- | 'catchJust' with the handler before the action.
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

-- | An action's result, or the exception of this type that it throws.
try :: Exception e => IO a -> IO (Either e a)
try action = fmap Right action `catch` (pure . Left)

-- | A 'try' that catches only the exceptions that a function selects.
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (pure . Left)

-- | Replaces the exception that evaluating a value throws.
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException f x = unsafePerformIO (evaluate x `catch` (throwIO . f))

-- | A 'mask' that is never lifted.
mask_ :: IO a -> IO a
mask_ action = mask (\_ -> action)

-- | A 'mask' that holds even while the thread is blocked.
uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
uninterruptibleMask action = getMaskingState >>= \outer ->
  withMaskingState MaskedUninterruptible (action (withMaskingState outer))

-- | An 'uninterruptibleMask' that is never lifted.
uninterruptibleMask_ :: IO a -> IO a
uninterruptibleMask_ = withMaskingState MaskedUninterruptible

-- | Lifts a 'mask', but not an 'uninterruptibleMask'.
interruptible :: IO a -> IO a
interruptible action = getMaskingState >>= \state ->
  if state == MaskedInterruptible then withMaskingState Unmasked action else action

-- | A 'bracket' with no resource to pass.
bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (const after) (const action)

-- | A 'bracket' that releases the resource only if the use throws.
bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use = mask $ \restore ->
  acquire >>= \resource -> restore (use resource) `onException` release resource

-- | The second argument, if the condition holds.
assert :: HasCallStack => Bool -> a -> a
assert True x = x
assert False _ = throw (AssertionFailed ("Assertion failed\n" ++ prettyCallStack callStack))

-- | The condition of an 'assert' did not hold.
newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

-- | A fault in the use of an array.
data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show e = case e of
    IndexOutOfBounds details -> "array index out of range" `with` details
    UndefinedElement details -> "undefined array element" `with` details
    where with text details = if null details then text else text ++ ": " ++ details

instance Exception ArrayException

-- | An ill-typed expression was evaluated.
newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

-- | One transaction was started inside another.
data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show NestedAtomically = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically

-- | No thread can go on.
data Deadlock = Deadlock

instance Show Deadlock where
  show Deadlock = "no threads to run:  infinite loop or deadlock?"

instance Exception Deadlock

-- | A thread has allocated more than it may.
data AllocationLimitExceeded = AllocationLimitExceeded

instance Show AllocationLimitExceeded where
  show AllocationLimitExceeded = "allocation limit exceeded"

instance Exception AllocationLimitExceeded where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

-- | A thread waits on an @MVar@ that no other thread will touch.
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  show BlockedIndefinitelyOnMVar = "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

-- | A transaction waits on variables that no other thread will touch.
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show BlockedIndefinitelyOnSTM = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

-- | A value could not be put in a compact region.
newtype CompactionFailed = CompactionFailed String

instance Show CompactionFailed where
  show (CompactionFailed why) = "compaction failed: " ++ why

instance Exception CompactionFailed
