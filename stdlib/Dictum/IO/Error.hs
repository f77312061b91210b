{-# LANGUAGE NoImplicitPrelude #-}

-- | The exceptions of input and output.
module Dictum.IO.Error
  ( IOException (..), IOError, IOErrorType (..), ioError, userError, failIO, orElseIO
  , handleError, systemError, throwSystemError
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Exception
import Dictum.IO.Types
import Dictum.IO.Utf8
import Dictum.List
import Dictum.Memory
import Dictum.Monad
import Dictum.Num ()
import Dictum.Show
import Dictum.Types

-- | What went wrong in an operation, and with which file.
data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_errno :: Maybe Int
  , ioe_filename :: Maybe FilePath
  }
  deriving (Eq)

-- | The Haskell report's name for 'IOException'.
type IOError = IOException

instance Show IOException where
  show (IOError handle kind location description _ file) =
    prefix (maybe (maybe "" show handle) id file) ++ prefix location ++ show kind ++ details
    where
      prefix text = if null text then "" else text ++ ": "
      details = if null description then "" else " (" ++ description ++ ")"

instance Exception IOException

-- | The kinds of failure.
data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation
  | PermissionDenied | UserError | UnsatisfiedConstraints | SystemError | ProtocolError
  | OtherError | InvalidArgument | InappropriateType | HardwareFault | UnsupportedOperation
  | TimeExpired | ResourceVanished | Interrupted
  deriving (Eq, Ord)

instance Show IOErrorType where
  show kind = case kind of
    AlreadyExists -> "already exists"
    NoSuchThing -> "does not exist"
    ResourceBusy -> "resource busy"
    ResourceExhausted -> "resource exhausted"
    EOF -> "end of file"
    IllegalOperation -> "illegal operation"
    PermissionDenied -> "permission denied"
    UserError -> "user error"
    UnsatisfiedConstraints -> "unsatisfied constraints"
    SystemError -> "system error"
    ProtocolError -> "protocol error"
    OtherError -> "failed"
    InvalidArgument -> "invalid argument"
    InappropriateType -> "inappropriate type"
    HardwareFault -> "hardware fault"
    UnsupportedOperation -> "unsupported operation"
    TimeExpired -> "timeout"
    ResourceVanished -> "resource vanished"
    Interrupted -> "interrupted"

-- | Throws an 'IOError'.
ioError :: IOError -> IO a
ioError = throwIO

-- | A failure that the program itself reports.
userError :: String -> IOError
userError message = IOError Nothing UserError "" message Nothing Nothing

-- | 'fail' for 'IO'.
failIO :: String -> IO a
failIO message = ioError (userError message)

-- | '<|>' for 'IO'.
orElseIO :: IO a -> IO a -> IO a
orElseIO first second = first `catch` \(IOError {}) -> second

-- | Throws for an operation on a handle, given the kind of failure and a description.
handleError :: String -> Handle -> IOErrorType -> String -> IO a
handleError operation handle kind description =
  ioError (IOError (Just handle) kind operation description Nothing (Just (handleName handle)))
{-# NOINLINE handleError #-}

-- | The failure of an operation with one of the system's error numbers.
systemError :: String -> Int -> Maybe Handle -> Maybe FilePath -> IOError
systemError operation number handle =
  IOError handle (kindOfErrno number) operation description (Just number)
  where description = unsafePerformIO (errorText number >>= peekSystemString)

-- | Throws for an operation on a handle, given the system's error number.
throwSystemError :: String -> Handle -> Int -> IO a
throwSystemError operation handle number =
  ioError (systemError operation number (Just handle) (Just (handleName handle)))
{-# NOINLINE throwSystemError #-}

foreign import ccall "strerror" errorText :: Int -> IO (Ptr ())

-- The numbers are Linux's.
kindOfErrno :: Int -> IOErrorType
kindOfErrno number
  | among [2, 3, 6, 10, 111] = NoSuchThing
  | among [1, 13, 27, 30, 122] = PermissionDenied
  | among [17, 106, 114, 115] = AlreadyExists
  | among [16, 26, 35, 98] = ResourceBusy
  | among [7, 11, 12, 23, 24, 28, 31, 37, 105] = ResourceExhausted
  | among [8, 9, 22, 33, 36, 40, 84] = InvalidArgument
  | among [20, 21] = InappropriateType
  | among [19, 29, 34, 38, 18, 95] = UnsupportedOperation
  | among [32, 104, 116] = ResourceVanished
  | among [62, 110] = TimeExpired
  | number == 4 = Interrupted
  | number == 5 = HardwareFault
  | number == 25 = IllegalOperation
  | number == 39 = UnsatisfiedConstraints
  | otherwise = OtherError
  where among numbers = number `elem` numbers
