-- | Files and streams.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
    -- * Opening and closing
  , IOMode (..), withFile, openFile, hClose, readFile, readFile', writeFile, appendFile
  , withBinaryFile, openBinaryFile, openTempFile, openBinaryTempFile
  , openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
    -- * Size and position
  , hFileSize, hSetFileSize, hIsEOF, isEOF, SeekMode (..), hSeek, hTell
  , HandlePosn, hGetPosn, hSetPosn
    -- * Buffering
  , BufferMode (..), hSetBuffering, hGetBuffering, hFlush
    -- * Properties
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hShow
  , hIsTerminalDevice, hSetEcho, hGetEcho
    -- * Text
  , hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents'
  , readIO, readLn
    -- * Bytes
  , hPutBuf, hGetBuf, hGetBufSome, hPutBufNonBlocking, hGetBufNonBlocking
    -- * Encodings and line endings
  , TextEncoding, utf8, module Dictum.IO.Encoding
  ) where

import Dictum.Exception (bracket, fixIO)
import Dictum.IO.Encoding
import Dictum.IO.Error
import Dictum.IO.Handle
import Dictum.IO.Text
import Dictum.IO.Types
import Dictum.IO.Utf8
import Dictum.Ix
import Dictum.Memory
import Dictum.Monad (void, when)
import Dictum.Primitive (constructorTag)
import Dictum.Types (Ptr)

deriving instance Ix IOMode

-- | Writes a value and a newline.
hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)

-- | All the input that is left, read at once.
hGetContents' :: Handle -> IO String
hGetContents' handle = hGetContents handle >>= \text -> length text `seq` pure text

-- | All the standard input, read at once.
getContents' :: IO String
getContents' = hGetContents' stdin

-- | The contents of a file, read at once.
readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

-- | Whether the standard input has ended.
isEOF :: IO Bool
isEOF = hIsEOF stdin

-- | 'openFile' in binary mode.
openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = do
  handle <- openHandle "openBinaryFile" path mode
  handle <$ hSetBinaryMode handle True

-- | 'withFile' in binary mode.
withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode = bracket (openBinaryFile path mode) hClose

-- | Makes a new private file in a folder, named like a template, and opens it to read and write.
openTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile = openNewFile 0o600

-- | 'openTempFile' in binary mode.
openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFile folder template = openTempFile folder template >>= inBinaryMode

-- | An 'openTempFile' whose file is not private.
openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions = openNewFile 0o666

-- | 'openTempFileWithDefaultPermissions' in binary mode.
openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFileWithDefaultPermissions folder template =
  openTempFileWithDefaultPermissions folder template >>= inBinaryMode

inBinaryMode :: (FilePath, Handle) -> IO (FilePath, Handle)
inBinaryMode file = file <$ hSetBinaryMode (snd file) True

openNewFile :: Int -> FilePath -> String -> IO (FilePath, Handle)
openNewFile permissions folder template = processNumber >>= attempt (0 :: Int)
  where
    (stem, extension) = case break (== '.') (reverse template) of
      (end, _ : start) -> (reverse start, '.' : reverse end)
      _ -> (template, "")
    prefix = if null folder || last folder == '/' then folder else folder ++ "/"
    attempt count process = do
      let path = prefix ++ stem ++ show process ++ "-" ++ show count ++ extension
      result <- systemBytes path >>= \name -> createFile name permissions
      let failure = systemError "openTempFile" (negate result) Nothing (Just folder)
      case ioe_type failure of
        _ | result >= 0 -> fmap (path,) (openFile path ReadWriteMode)
        AlreadyExists -> attempt (count + 1) process
        _ -> ioError failure

-- | When a handle passes on its output.
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

-- | Changes when a handle passes on its output. An unbuffered terminal gives each key at once.
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = do
  status <- getStatus handle
  when (status == Closed) (requireOpen "hSetBuffering" handle)
  case mode of
    NoBuffering -> use AtOnce 0
    LineBuffering -> use EachLine 0
    BlockBuffering (Just size) | size <= 0 ->
      handleError "hSetBuffering" handle InvalidArgument
        ("illegal buffer size " ++ showsPrec 9 size "")
    BlockBuffering size -> use WhenFull (maybe 0 id size)
  when (handleMode handle == ReadMode) $
    call "hSetBuffering" handle (`setLineEditing` (mode /= NoBuffering))
  where
    use buffering size = do
      setSlot handle BufferingSlot (constructorTag buffering)
      setSlot handle BlockSize size

-- | When a handle passes on its output.
hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = do
  size <- getSlot handle BlockSize
  buffering <- getBuffering handle
  pure $ case buffering of
    AtOnce -> NoBuffering
    EachLine -> LineBuffering
    WhenFull -> BlockBuffering (if size == 0 then Nothing else Just size)

-- A system call on an open handle's descriptor, once its output is written.
query :: String -> Handle -> (Int -> IO Int) -> IO Int
query operation handle systemCall = do
  requireOpen operation handle
  flushOutput operation handle
  systemCall (handleDescriptor handle) >>= checked operation handle

call :: String -> Handle -> (Int -> IO Int) -> IO ()
call operation handle systemCall =
  void (systemCall (handleDescriptor handle) >>= checked operation handle)

-- | The size of a file in bytes.
hFileSize :: Handle -> IO Integer
hFileSize handle = fmap toInteger (query "hFileSize" handle fileSize)

-- | Cuts or pads a file to a size in bytes.
hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize handle size = void (query "hSetFileSize" handle (`setFileSize` fromInteger size))

-- | What a position counts from: the start, the current position, or the end.
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

-- | Moves to a position in bytes.
hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek handle mode offset = void $ query "hSeek" handle $ \descriptor -> do
  when (handleMode handle == AppendMode) $
    handleError "hSeek" handle IllegalOperation "handle is not seekable"
  discardInput handle >> seek descriptor (fromInteger offset) (fromEnum mode)

-- | The position in bytes from the start.
hTell :: Handle -> IO Integer
hTell handle = do
  position <- query "hGetPosn" handle (\descriptor -> seek descriptor 0 (fromEnum RelativeSeek))
  fmap (toInteger . (position -)) (unread handle)

unread :: Handle -> IO Int
unread handle = liftA2 (-) (getSlot handle InputEnd) (getSlot handle InputStart)

-- | A position in a file.
data HandlePosn = HandlePosn Handle Integer
  deriving (Eq)

instance Show HandlePosn where
  show (HandlePosn handle position) = show handle ++ " at position " ++ show position

-- | The current position.
hGetPosn :: Handle -> IO HandlePosn
hGetPosn handle = fmap (HandlePosn handle) (hTell handle)

-- | Goes back to a position.
hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn handle position) = hSeek handle AbsoluteSeek position

-- | Whether a handle is open, and not being read lazily.
hIsOpen :: Handle -> IO Bool
hIsOpen handle = fmap (== Open) (getStatus handle)

-- | Whether a handle is closed.
hIsClosed :: Handle -> IO Bool
hIsClosed handle = fmap (== Closed) (getStatus handle)

-- | Whether an open handle can be read.
hIsReadable :: Handle -> IO Bool
hIsReadable handle =
  (handleMode handle `elem` [ReadMode, ReadWriteMode]) <$ requireOpen "hIsReadable" handle

-- | Whether an open handle can be written.
hIsWritable :: Handle -> IO Bool
hIsWritable handle = (handleMode handle /= ReadMode) <$ requireOpen "hIsWritable" handle

-- | Whether an open handle can change its position.
hIsSeekable :: Handle -> IO Bool
hIsSeekable handle = do
  requireOpen "hIsSeekable" handle
  size <- fileSize (handleDescriptor handle)
  pure (size >= 0 && handleMode handle /= AppendMode)

-- | A description of a handle.
hShow :: Handle -> IO String
hShow handle = do
  closed <- hIsClosed handle
  buffering <- hGetBuffering handle
  pure $ if closed then "{closed}" else
    "{loc=" ++ handleName handle ++ ",type=" ++ kind ++ ",buffering=" ++ describe buffering ++ "}"
  where
    kind =
      ["readable", "writable", "writable (append)", "read-write"] !! fromEnum (handleMode handle)
    describe NoBuffering = "none"
    describe LineBuffering = "line"
    describe (BlockBuffering size) = "block" ++ maybe "" (\n -> " (" ++ show n ++ ")") size

-- | Whether a handle is a terminal.
hIsTerminalDevice :: Handle -> IO Bool
hIsTerminalDevice handle = isTerminal (handleDescriptor handle)

-- | Sets whether a terminal shows what is typed.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho handle on = call "hSetEcho" handle (`setEcho` on)

-- | Whether a terminal shows what is typed.
hGetEcho :: Handle -> IO Bool
hGetEcho handle = hasEcho (handleDescriptor handle)

-- | Whether input comes within this many milliseconds. It throws at the end of the input.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle milliseconds = do
  ready <- readyWithin "hWaitForInput" handle milliseconds
  when ready $ available "hWaitForInput" handle >>= \count ->
    when (count == 0) (handleError "hWaitForInput" handle EOF "")
  pure ready

readyWithin :: String -> Handle -> Int -> IO Bool
readyWithin operation handle milliseconds = do
  requireReadable operation handle
  count <- unread handle
  if count > 0 then pure True else fmap (> 0) (query operation handle (`waitForInput` milliseconds))

-- | Whether there is input now.
hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0

-- | Writes this many bytes from an address.
hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutBuf handle address count = do
  buffer <- bufferOf "hPutBuf" handle count
  copyIn buffer address count
  stToIO (unsafeFreezeBytes buffer) >>= \bytes -> hPutBytes handle bytes 0 count

-- | 'hPutBuf', giving the count. Writes always block.
hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hPutBufNonBlocking handle address count = count <$ hPutBuf handle address count

-- | Reads this many bytes to an address, or fewer at the end, and gives their number.
hGetBuf :: Handle -> Ptr a -> Int -> IO Int
hGetBuf handle address wanted = readTo "hGetBuf" handle address wanted (fill 0)
  where
    fill done buffer = hGetSomeBytes handle buffer done (wanted - done) >>= \count ->
      if count == 0 then pure done else fill (done + count) buffer

-- | An 'hGetBuf' that waits only if there is nothing yet.
hGetBufSome :: Handle -> Ptr a -> Int -> IO Int
hGetBufSome handle address wanted =
  readTo "hGetBufSome" handle address wanted (\buffer -> hGetSomeBytes handle buffer 0 wanted)

-- | An 'hGetBuf' that never waits.
hGetBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hGetBufNonBlocking handle address wanted = readyWithin "hGetBufNonBlocking" handle 0 >>= \ready ->
  if ready then hGetBufSome handle address wanted else pure 0

readTo :: String -> Handle -> Ptr a -> Int -> (Buffer -> IO Int) -> IO Int
readTo operation handle address wanted fill = do
  buffer <- bufferOf operation handle wanted
  count <- fill buffer
  count <$ copyOut address buffer count

bufferOf :: String -> Handle -> Int -> IO Buffer
bufferOf operation handle size
  | size < 0 =
      handleError operation handle InvalidArgument ("illegal buffer size " ++ showsPrec 9 size "")
  | otherwise = stToIO (newBytes size)

foreign import ccall "memcpy" copyIn :: Buffer -> Ptr a -> Int -> IO ()
foreign import ccall "memcpy" copyOut :: Ptr a -> Buffer -> Int -> IO ()
foreign import ccall "dictum_process_number" processNumber :: IO Int
foreign import ccall "dictum_create" createFile :: Bytes -> Int -> IO Int
foreign import ccall "dictum_seek" seek :: Int -> Int -> Int -> IO Int
foreign import ccall "dictum_file_size" fileSize :: Int -> IO Int
foreign import ccall "dictum_set_file_size" setFileSize :: Int -> Int -> IO Int
foreign import ccall "dictum_wait_for_input" waitForInput :: Int -> Int -> IO Int
foreign import ccall "dictum_is_terminal" isTerminal :: Int -> IO Bool
foreign import ccall "dictum_has_echo" hasEcho :: Int -> IO Bool
foreign import ccall "dictum_set_echo" setEcho :: Int -> Bool -> IO Int
foreign import ccall "dictum_set_line_editing" setLineEditing :: Int -> Bool -> IO Int
