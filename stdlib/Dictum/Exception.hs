{-# LANGUAGE NoImplicitPrelude, PatternSynonyms #-}

-- | Throwing and catching, and the exceptions that generated code and the runtime throw.
module Dictum.Exception
  ( -- * Throwing and catching
    SomeException (..), Exception (..), throw, throwIO, catch, onException, bracket, finally, fixIO
    -- * Masking
  , MaskingState (..), getMaskingState, withMaskingState, mask
    -- * Exceptions
  , ErrorCall (.., ErrorCall), ArithException (..), ExitCode (..), NonTermination (..)
  , SomeAsyncException (..), AsyncException (..)
  , asyncExceptionToException, asyncExceptionFromException
  , PatternMatchFail (..), NoMethodError (..), RecConError (..), RecSelError (..), RecUpdError (..)
    -- * Call stacks
  , getCallStack, prettyCallStack, prettySrcLoc
    -- * For generated code, the runtime and earlier modules
  , errorCall, divideByZeroException, overflowException, underflowException
  , zeroDenominatorException, nonTermination, stackOverflow, heapOverflow
  , patternMatchFailure, missingMethod, missingField, badSelection, badUpdate
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Memory
import Dictum.Monad
import Dictum.Primitive
import Dictum.Read
import Dictum.Show
import Dictum.Typeable
import Dictum.Types

-- | Any exception.
data SomeException = forall e. Exception e => SomeException e

instance Show SomeException where
  showsPrec precedence (SomeException e) = showsPrec precedence e

-- | Types whose values can be thrown.
class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = SomeException
  fromException (SomeException e) = cast e
  displayException = show

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException (SomeException e) = displayException e

-- | Throws when it is evaluated.
throw :: Exception e => e -> a
throw e = raiseException (toException e)

-- | Throws when it is run.
throwIO :: Exception e => e -> IO a
throwIO e = raiseIO (toException e)

-- | Runs an action. If it throws an exception of the handler's type, runs the handler, masked.
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = catchAny action (\e -> maybe (raiseIO e) handler (fromException e))

foreign import prim "Raise" raiseException :: SomeException -> a
foreign import prim "RaiseIO" raiseIO :: SomeException -> IO a
foreign import prim "Catch" catchAny :: IO a -> (SomeException -> IO a) -> IO a
foreign import prim "GetMask" getMask :: IO Int
foreign import prim "SetMask" setMask :: Int -> IO ()

-- | Runs the second action if the first throws, and throws again.
onException :: IO a -> IO b -> IO a
onException action cleanUp = catchAny action (\e -> cleanUp >> raiseIO e)

-- | Acquires a resource, uses it, and releases it whether or not the use throws.
bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = mask $ \restore -> do
  resource <- acquire
  result <- restore (use resource) `onException` release resource
  result <$ release resource

-- | Runs the second action after the first, whether or not that throws.
finally :: IO a -> IO b -> IO a
finally action cleanUp = bracket (pure ()) (const cleanUp) (const action)

-- | Gives an action its own result, which it must not evaluate.
fixIO :: (a -> IO a) -> IO a
fixIO f = do
  cell <- newIORef (raiseException nonTermination)
  result <- unsafeInterleaveIO (readIORef cell) >>= f
  result <$ writeIORef cell result

-- | Whether exceptions from other threads are held back.
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show)

-- | The current thread's masking.
getMaskingState :: IO MaskingState
getMaskingState = fmap fromConstructorTag getMask

-- | Runs an action with this masking. If it throws, the handler's 'catch' restores the masking.
withMaskingState :: MaskingState -> IO a -> IO a
withMaskingState state action = do
  outer <- getMask
  setMask (constructorTag state)
  action <* setMask outer

-- | Holds back exceptions from other threads, except while blocked and inside the given function.
mask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = getMaskingState >>= \outer ->
  withMaskingState (if outer == Unmasked then MaskedInterruptible else outer) $
    action (withMaskingState outer)

-- | What 'error' throws: a message, and the call stack as text.
data ErrorCall = ErrorCallWithLocation String String

-- | An 'ErrorCall' by its message alone.
pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where ErrorCall message = ErrorCallWithLocation message ""

{-# COMPLETE ErrorCall #-}

instance Eq ErrorCall where
  ErrorCallWithLocation a _ == ErrorCallWithLocation b _ = a == b

instance Ord ErrorCall where
  compare (ErrorCallWithLocation a _) (ErrorCallWithLocation b _) = compare a b

instance Show ErrorCall where
  showsPrec _ (ErrorCallWithLocation message []) = showString message
  showsPrec _ (ErrorCallWithLocation message place) = showString (message ++ '\n' : place)

instance Exception ErrorCall

-- | The exception of a call to 'error'.
errorCall :: String -> CallStack -> SomeException
errorCall message stack = toException (ErrorCallWithLocation message (prettyCallStack stack))

-- | Each function with the place that it was called from, innermost first.
getCallStack :: CallStack -> [(String, SrcLoc)]
getCallStack EmptyCallStack = []
getCallStack (PushCallStack function place outer) = (function, place) : getCallStack outer
getCallStack (FreezeCallStack stack) = getCallStack stack

-- | A heading and a line for each call, or nothing for an empty stack.
prettyCallStack :: CallStack -> String
prettyCallStack stack = case getCallStack stack of
  [] -> ""
  calls -> "CallStack (from HasCallStack):" ++ (calls >>= line)
  where line (function, place) = "\n  " ++ function ++ ", called at " ++ prettySrcLoc place

-- | A place as @file:line:column in package:module@.
prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package home file line column _ _) =
  file ++ ':' : show line ++ ':' : show column ++ " in " ++ package ++ ':' : home

-- | A fault in arithmetic.
data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

-- | The faults that the numeric instances throw.
divideByZeroException, overflowException, underflowException, zeroDenominatorException
  :: SomeException
divideByZeroException = toException DivideByZero
overflowException = toException Overflow
underflowException = toException Underflow
zeroDenominatorException = toException RatioZeroDenominator

-- | How a program ends. @exitWith@ throws it.
data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

instance Exception ExitCode

-- | A value depends on itself.
data NonTermination = NonTermination

instance Show NonTermination where
  show NonTermination = "<<loop>>"

instance Exception NonTermination

-- | Any exception that comes from outside the thread.
data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec precedence (SomeAsyncException e) = showsPrec precedence e

instance Exception SomeAsyncException

-- | A 'toException' for an exception that comes from outside the thread.
asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException e = toException (SomeAsyncException e)

-- | The 'fromException' that goes with 'asyncExceptionToException'.
asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException some = fromException some >>= \(SomeAsyncException e) -> cast e

-- | The usual exceptions that come from outside the thread.
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

-- | The exceptions that the runtime throws.
nonTermination, stackOverflow, heapOverflow :: SomeException
nonTermination = toException NonTermination
stackOverflow = toException StackOverflow
heapOverflow = toException HeapOverflow

-- | No pattern matched.
newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  showsPrec _ (PatternMatchFail message) = showString message

instance Exception PatternMatchFail

-- | A 'PatternMatchFail' with this message.
patternMatchFailure :: String -> SomeException
patternMatchFailure message = toException (PatternMatchFail message)
{-# NOINLINE patternMatchFailure #-}

-- | An instance lacks the method that was called.
newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  showsPrec _ (NoMethodError message) = showString message

instance Exception NoMethodError

-- | A 'NoMethodError' with this message.
missingMethod :: String -> SomeException
missingMethod message = toException (NoMethodError message)
{-# NOINLINE missingMethod #-}

-- | A record was built without the field that was used.
newtype RecConError = RecConError String

instance Show RecConError where
  showsPrec _ (RecConError message) = showString message

instance Exception RecConError

-- | A 'RecConError' with this message.
missingField :: String -> SomeException
missingField message = toException (RecConError message)
{-# NOINLINE missingField #-}

-- | A constructor lacks the field that was selected.
newtype RecSelError = RecSelError String

instance Show RecSelError where
  showsPrec _ (RecSelError message) = showString message

instance Exception RecSelError

-- | A 'RecSelError' with this message.
badSelection :: String -> SomeException
badSelection message = toException (RecSelError message)
{-# NOINLINE badSelection #-}

-- | A constructor lacks a field that was updated.
newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  showsPrec _ (RecUpdError message) = showString message

instance Exception RecUpdError

-- | A 'RecUpdError' with this message.
badUpdate :: String -> SomeException
badUpdate message = toException (RecUpdError message)
{-# NOINLINE badUpdate #-}
