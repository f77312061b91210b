-- | Failures that C reports through @errno@.
module Foreign.C.Error
  ( module Dictum.IO.Errno, getErrno, resetErrno, errnoToIOError, throwErrno, throwErrnoPath
  , throwErrnoIf, throwErrnoIf_, throwErrnoIfRetry, throwErrnoIfRetry_, throwErrnoIfRetryMayBlock
  , throwErrnoIfRetryMayBlock_, throwErrnoPathIf, throwErrnoPathIf_, throwErrnoIfMinus1
  , throwErrnoIfMinus1_, throwErrnoIfMinus1Retry, throwErrnoIfMinus1Retry_
  , throwErrnoIfMinus1RetryMayBlock, throwErrnoIfMinus1RetryMayBlock_, throwErrnoPathIfMinus1
  , throwErrnoPathIfMinus1_, throwErrnoIfNull, throwErrnoIfNullRetry
  , throwErrnoIfNullRetryMayBlock, throwErrnoPathIfNull
  ) where

import Dictum.IO.Errno
import Dictum.IO.Error
import Dictum.IO.Types (Handle)
import Foreign.C.Types
import Foreign.Ptr
import Foreign.Storable

foreign import ccall "__errno_location" errnoAddress :: IO (Ptr CInt)

-- | The latest error.
getErrno :: IO Errno
getErrno = errnoAddress >>= fmap Errno . peek

-- | Forgets the latest error.
resetErrno :: IO ()
resetErrno = errnoAddress >>= \address -> poke address 0

-- | An error in an operation, perhaps with a handle and a file.
errnoToIOError :: String -> Errno -> Maybe Handle -> Maybe FilePath -> IOError
errnoToIOError operation (Errno number) = systemError operation (fromIntegral number)

-- | Throws the latest error, for an operation.
throwErrno :: String -> IO a
throwErrno operation = getErrno >>= \e -> ioError (errnoToIOError operation e Nothing Nothing)

-- | Throws the latest error, for an operation on a file.
throwErrnoPath :: String -> FilePath -> IO a
throwErrnoPath operation path =
  getErrno >>= \e -> ioError (errnoToIOError operation e Nothing (Just path))

-- | Throws the latest error if the result passes a test.
throwErrnoIf :: (a -> Bool) -> String -> IO a -> IO a
throwErrnoIf test operation action =
  action >>= \x -> if test x then throwErrno operation else pure x

-- | 'throwErrnoIf' for an operation on a file.
throwErrnoPathIf :: (a -> Bool) -> String -> FilePath -> IO a -> IO a
throwErrnoPathIf test operation path action =
  action >>= \x -> if test x then throwErrnoPath operation path else pure x

-- | A 'throwErrnoIf' that tries again after an interruption.
throwErrnoIfRetry :: (a -> Bool) -> String -> IO a -> IO a
throwErrnoIfRetry test operation action =
  throwErrnoIfRetryMayBlock test operation action (throwErrno operation)

-- | A 'throwErrnoIfRetry' that, if the call would block, runs an action and tries again.
throwErrnoIfRetryMayBlock :: (a -> Bool) -> String -> IO a -> IO b -> IO a
throwErrnoIfRetryMayBlock test operation action wait = attempt
  where
    attempt = action >>= \x -> if test x then getErrno >>= recover else pure x
    recover e
      | e == eINTR = attempt
      | e == eAGAIN = wait >> attempt
      | otherwise = throwErrno operation

-- | A 'throwErrnoIf' that drops the result.
throwErrnoIf_ :: (a -> Bool) -> String -> IO a -> IO ()
throwErrnoIf_ test operation action =
  () <$ throwErrnoIf test operation action

-- | A 'throwErrnoIfRetry' that drops the result.
throwErrnoIfRetry_ :: (a -> Bool) -> String -> IO a -> IO ()
throwErrnoIfRetry_ test operation action =
  () <$ throwErrnoIfRetry test operation action

-- | A 'throwErrnoIfRetryMayBlock' that drops the result.
throwErrnoIfRetryMayBlock_ :: (a -> Bool) -> String -> IO a -> IO b -> IO ()
throwErrnoIfRetryMayBlock_ test operation action wait =
  () <$ throwErrnoIfRetryMayBlock test operation action wait

-- | A 'throwErrnoPathIf' that drops the result.
throwErrnoPathIf_ :: (a -> Bool) -> String -> FilePath -> IO a -> IO ()
throwErrnoPathIf_ test operation path action =
  () <$ throwErrnoPathIf test operation path action

-- | 'throwErrnoIf' the result is -1.
throwErrnoIfMinus1 :: (Eq a, Num a) => String -> IO a -> IO a
throwErrnoIfMinus1 = throwErrnoIf (== -1)

-- | A 'throwErrnoIfMinus1' that drops the result.
throwErrnoIfMinus1_ :: (Eq a, Num a) => String -> IO a -> IO ()
throwErrnoIfMinus1_ operation action =
  () <$ throwErrnoIfMinus1 operation action

-- | 'throwErrnoIfRetry' the result is -1.
throwErrnoIfMinus1Retry :: (Eq a, Num a) => String -> IO a -> IO a
throwErrnoIfMinus1Retry = throwErrnoIfRetry (== -1)

-- | A 'throwErrnoIfMinus1Retry' that drops the result.
throwErrnoIfMinus1Retry_ :: (Eq a, Num a) => String -> IO a -> IO ()
throwErrnoIfMinus1Retry_ operation action =
  () <$ throwErrnoIfMinus1Retry operation action

-- | 'throwErrnoIfRetryMayBlock' the result is -1.
throwErrnoIfMinus1RetryMayBlock :: (Eq a, Num a) => String -> IO a -> IO b -> IO a
throwErrnoIfMinus1RetryMayBlock = throwErrnoIfRetryMayBlock (== -1)

-- | A 'throwErrnoIfMinus1RetryMayBlock' that drops the result.
throwErrnoIfMinus1RetryMayBlock_ :: (Eq a, Num a) => String -> IO a -> IO b -> IO ()
throwErrnoIfMinus1RetryMayBlock_ operation action wait =
  () <$ throwErrnoIfMinus1RetryMayBlock operation action wait

-- | 'throwErrnoPathIf' the result is -1.
throwErrnoPathIfMinus1 :: (Eq a, Num a) => String -> FilePath -> IO a -> IO a
throwErrnoPathIfMinus1 = throwErrnoPathIf (== -1)

-- | A 'throwErrnoPathIfMinus1' that drops the result.
throwErrnoPathIfMinus1_ :: (Eq a, Num a) => String -> FilePath -> IO a -> IO ()
throwErrnoPathIfMinus1_ operation path action =
  () <$ throwErrnoPathIfMinus1 operation path action

-- | 'throwErrnoIf' the result is null.
throwErrnoIfNull :: String -> IO (Ptr a) -> IO (Ptr a)
throwErrnoIfNull = throwErrnoIf (== nullPtr)

-- | 'throwErrnoIfRetry' the result is null.
throwErrnoIfNullRetry :: String -> IO (Ptr a) -> IO (Ptr a)
throwErrnoIfNullRetry = throwErrnoIfRetry (== nullPtr)

-- | 'throwErrnoIfRetryMayBlock' the result is null.
throwErrnoIfNullRetryMayBlock :: String -> IO (Ptr a) -> IO b -> IO (Ptr a)
throwErrnoIfNullRetryMayBlock = throwErrnoIfRetryMayBlock (== nullPtr)

-- | 'throwErrnoPathIf' the result is null.
throwErrnoPathIfNull :: String -> FilePath -> IO (Ptr a) -> IO (Ptr a)
throwErrnoPathIfNull = throwErrnoPathIf (== nullPtr)
