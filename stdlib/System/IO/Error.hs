-- | Making, telling apart and catching the exceptions of input and output.
module System.IO.Error
  ( -- * Making and catching
    IOError, userError, mkIOError, annotateIOError, ioError, catchIOError, tryIOError, modifyIOError
    -- * Parts
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
    -- * Kinds
  , IOErrorType
  , isAlreadyExistsError, alreadyExistsErrorType, isAlreadyExistsErrorType
  , isDoesNotExistError, doesNotExistErrorType, isDoesNotExistErrorType
  , isAlreadyInUseError, alreadyInUseErrorType, isAlreadyInUseErrorType
  , isFullError, fullErrorType, isFullErrorType
  , isEOFError, eofErrorType, isEOFErrorType
  , isIllegalOperation, illegalOperationErrorType, isIllegalOperationErrorType
  , isPermissionError, permissionErrorType, isPermissionErrorType
  , isUserError, userErrorType, isUserErrorType
  , isResourceVanishedError, resourceVanishedErrorType, isResourceVanishedErrorType
  ) where

import Dictum.Exception (catch)
import Dictum.IO.Error
import Dictum.IO.Types (Handle)
import Dictum.Monad ((<|>))

-- | A failure of a kind, in an operation, perhaps with a handle and a file.
mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location handle = IOError handle kind location "" Nothing

-- | Replaces the operation, and the handle and the file if they are given.
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location handle file =
  (ioeSetLocation e location)
    {ioe_handle = handle <|> ioe_handle e, ioe_filename = file <|> ioe_filename e}

-- | Runs a handler if an action throws an 'IOError'.
catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

-- | An action's result, or the 'IOError' that it throws.
tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = fmap Right action `catch` (pure . Left)

-- | Changes the 'IOError' that an action throws.
modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError change action = action `catch` (ioError . change)

-- | The message of a 'userError', or the kind of any other.
ioeGetErrorString :: IOError -> String
ioeGetErrorString e = if isUserError e then ioe_description e else show (ioe_type e)

-- | Replaces the description.
ioeSetErrorString :: IOError -> String -> IOError
ioeSetErrorString e description = e {ioe_description = description}

-- | The kind of failure.
ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = ioe_type

-- | Replaces the kind of failure.
ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e new = e {ioe_type = new}

-- | The operation that failed.
ioeGetLocation :: IOError -> String
ioeGetLocation = ioe_location

-- | Replaces the operation that failed.
ioeSetLocation :: IOError -> String -> IOError
ioeSetLocation e new = e {ioe_location = new}

-- | The handle.
ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = ioe_handle

-- | Replaces the handle.
ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e new = e {ioe_handle = Just new}

-- | The file.
ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = ioe_filename

-- | Replaces the file.
ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName e new = e {ioe_filename = Just new}

-- | The kind of failure where the file exists already.
alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists

-- | Whether a kind is 'alreadyExistsErrorType'.
isAlreadyExistsErrorType :: IOErrorType -> Bool
isAlreadyExistsErrorType = (== AlreadyExists)

-- | Whether the file exists already.
isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . ioe_type

-- | The kind of failure where the file does not exist.
doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = NoSuchThing

-- | Whether a kind is 'doesNotExistErrorType'.
isDoesNotExistErrorType :: IOErrorType -> Bool
isDoesNotExistErrorType = (== NoSuchThing)

-- | Whether the file does not exist.
isDoesNotExistError :: IOError -> Bool
isDoesNotExistError = isDoesNotExistErrorType . ioe_type

-- | The kind of failure where the file is in use.
alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = ResourceBusy

-- | Whether a kind is 'alreadyInUseErrorType'.
isAlreadyInUseErrorType :: IOErrorType -> Bool
isAlreadyInUseErrorType = (== ResourceBusy)

-- | Whether the file is in use.
isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError = isAlreadyInUseErrorType . ioe_type

-- | The kind of failure where the device is full.
fullErrorType :: IOErrorType
fullErrorType = ResourceExhausted

-- | Whether a kind is 'fullErrorType'.
isFullErrorType :: IOErrorType -> Bool
isFullErrorType = (== ResourceExhausted)

-- | Whether the device is full.
isFullError :: IOError -> Bool
isFullError = isFullErrorType . ioe_type

-- | The kind of failure where the input has ended.
eofErrorType :: IOErrorType
eofErrorType = EOF

-- | Whether a kind is 'eofErrorType'.
isEOFErrorType :: IOErrorType -> Bool
isEOFErrorType = (== EOF)

-- | Whether the input has ended.
isEOFError :: IOError -> Bool
isEOFError = isEOFErrorType . ioe_type

-- | The kind of failure where the operation is not possible.
illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IllegalOperation

-- | Whether a kind is 'illegalOperationErrorType'.
isIllegalOperationErrorType :: IOErrorType -> Bool
isIllegalOperationErrorType = (== IllegalOperation)

-- | Whether the operation is not possible.
isIllegalOperation :: IOError -> Bool
isIllegalOperation = isIllegalOperationErrorType . ioe_type

-- | The kind of failure where the operation is not allowed.
permissionErrorType :: IOErrorType
permissionErrorType = PermissionDenied

-- | Whether a kind is 'permissionErrorType'.
isPermissionErrorType :: IOErrorType -> Bool
isPermissionErrorType = (== PermissionDenied)

-- | Whether the operation is not allowed.
isPermissionError :: IOError -> Bool
isPermissionError = isPermissionErrorType . ioe_type

-- | The kind of failure where the program said so.
userErrorType :: IOErrorType
userErrorType = UserError

-- | Whether a kind is 'userErrorType'.
isUserErrorType :: IOErrorType -> Bool
isUserErrorType = (== UserError)

-- | Whether the program said so.
isUserError :: IOError -> Bool
isUserError = isUserErrorType . ioe_type

-- | The kind of failure where the other end has gone.
resourceVanishedErrorType :: IOErrorType
resourceVanishedErrorType = ResourceVanished

-- | Whether a kind is 'resourceVanishedErrorType'.
isResourceVanishedErrorType :: IOErrorType -> Bool
isResourceVanishedErrorType = (== ResourceVanished)

-- | Whether the other end has gone.
isResourceVanishedError :: IOError -> Bool
isResourceVanishedError = isResourceVanishedErrorType . ioe_type
