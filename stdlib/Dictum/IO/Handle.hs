{-# LANGUAGE NoImplicitPrelude #-}

-- | Handles as buffered streams of bytes. Most functions take the name of the user's operation, for
-- their errors.
module Dictum.IO.Handle
  ( -- * Opening and closing
    stdin, stdout, stderr, openFile, openHandle, adoptDescriptor, hClose, flushOpenFiles, utf8
    -- * Checks
  , requireOpen, requireReadable, requireWritable, checked
    -- * Output
  , hFlush, flushOutput, putBytes, hPutBytes
    -- * Input
  , hIsEOF, available, refill, discardInput, hGetSomeBytes, hGetLineBytes, beforeReading
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Exception
import Dictum.Foldable (mapM_)
import Dictum.IO.Error
import Dictum.IO.Types
import Dictum.IO.Utf8
import Dictum.List
import Dictum.Memory
import Dictum.Monad
import Dictum.Num
import Dictum.Primitive
import Dictum.Types

bufferSize :: Int
bufferSize = 32768

-- | The program's standard input.
stdin :: Handle
stdin = unsafePerformIO (newHandle "<stdin>" 0 ReadMode)
{-# NOINLINE stdin #-}

-- | The program's standard output. A terminal gets each line as it ends.
stdout :: Handle
stdout = unsafePerformIO (newHandle "<stdout>" 1 WriteMode)
{-# NOINLINE stdout #-}

-- | The program's standard error stream, which is not buffered.
stderr :: Handle
stderr = unsafePerformIO $ do
  handle <- newHandle "<stderr>" 2 WriteMode
  handle <$ setSlot handle BufferingSlot (constructorTag AtOnce)
{-# NOINLINE stderr #-}

newHandle :: FilePath -> Int -> IOMode -> IO Handle
newHandle name descriptor mode = do
  slots <- stToIO (newBytes 64)
  stToIO (fillBytes slots 0 64 (retype (0 :: Int)))
  input <- stToIO (newBytes (if canRead mode then bufferSize else 0))
  output <- stToIO (newBytes (if mode == ReadMode then 0 else bufferSize))
  scratch <- newIORef Nothing
  translation <- newIORef (Translation utf8 False False False)
  let handle = Handle name descriptor mode slots input output scratch translation
  terminal <- isTerminal descriptor
  when terminal (setSlot handle BufferingSlot (constructorTag EachLine))
  pure handle

canRead :: IOMode -> Bool
canRead mode = mode == ReadMode || mode == ReadWriteMode

-- | The encoding of every handle until it is changed.
utf8 :: TextEncoding
utf8 = TextEncoding "UTF-8" encode decode
  where
    encode c = unsafePerformIO $ do
      buffer@(MutableBytes bytes) <- stToIO (newBytes 4)
      size <- writeUtf8 buffer 0 c
      pure (Just (map (byteAt bytes) (take size [0, 1, 2, 3])))
    decode peek = do
      buffer@(MutableBytes bytes) <- stToIO (newBytes 4)
      lead <- peek 0
      let size = max 1 (min 4 (leadingZerosInt (255 - lead) - 56))
      mapM_ (\i -> peek i >>= writeByte buffer i) (take size [0, 1, 2, 3])
      valid <- validUtf8Length bytes 0 size
      pure (if valid == size then Just (head (decodeUtf8Onto bytes 0 size []), size) else Nothing)

-- The files that may hold unwritten output when the program ends.
openForWriting :: IORef [Handle]
openForWriting = unsafePerformIO (newIORef [])
{-# NOINLINE openForWriting #-}

-- | Opens a file. It can have one writer or any number of readers at a time.
openFile :: FilePath -> IOMode -> IO Handle
openFile = openHandle "openFile"

-- | 'openFile' for the named operation.
openHandle :: String -> FilePath -> IOMode -> IO Handle
openHandle operation path mode = do
  descriptor <- systemBytes path >>= \name -> systemOpen name (constructorTag mode)
  when (descriptor < 0) (ioError (failure (negate descriptor)))
  adoptDescriptor path descriptor mode
  where
    failure number = case systemError operation number Nothing (Just path) of
      e | ioe_type e == ResourceBusy -> e {ioe_description = "file is locked"}
        | number == 21, mode == ReadMode -> e {ioe_description = "is a directory"}
        | otherwise -> e

-- | A handle on a file that the system has opened.
adoptDescriptor :: FilePath -> Int -> IOMode -> IO Handle
adoptDescriptor path descriptor mode = do
  handle <- newHandle path descriptor mode
  when (mode /= ReadMode) (readIORef openForWriting >>= writeIORef openForWriting . (handle :))
  pure handle

-- | Writes what is buffered and closes the handle. Closing it again does nothing.
hClose :: Handle -> IO ()
hClose handle = do
  status <- getStatus handle
  when (status /= Closed) $ flushOutput "hClose" handle `finally` do
    setStatus handle Closed
    others <- fmap (filter (/= handle)) (readIORef openForWriting)
    length others `seq` writeIORef openForWriting others
    systemClose (handleDescriptor handle) >>= checked "hClose" handle

-- | Writes what is buffered for the standard streams and for every file that is still open.
flushOpenFiles :: IO ()
flushOpenFiles = readIORef openForWriting >>= \files ->
  mapM_ (flushOutput "hFlush") (stdout : stderr : files)

-- | The result of a system call, which throws if it is a negated error number.
checked :: String -> Handle -> Int -> IO Int
checked operation handle result
  | result < 0 = throwSystemError operation handle (negate result)
  | otherwise = pure result

-- | Throws unless a handle is open.
requireOpen :: String -> Handle -> IO ()
requireOpen operation handle = getStatus handle >>= \status -> case status of
  Open -> pure ()
  SemiClosed -> handleError operation handle IllegalOperation "handle is semi-closed"
  Closed -> handleError operation handle IllegalOperation "handle is closed"

-- | Throws unless a handle can be read, and readies it.
requireReadable :: String -> Handle -> IO ()
requireReadable operation handle = requireOpen operation handle >> case handleMode handle of
  ReadMode -> pure ()
  ReadWriteMode -> flushOutput operation handle
  _ -> handleError operation handle IllegalOperation "handle is not open for reading"

-- | Throws unless a handle can be written, and readies it.
requireWritable :: String -> Handle -> IO ()
requireWritable operation handle = requireOpen operation handle >> case handleMode handle of
  ReadMode -> handleError operation handle IllegalOperation "handle is not open for writing"
  ReadWriteMode -> discardInput handle
  _ -> pure ()

-- | Writes what is buffered.
hFlush :: Handle -> IO ()
hFlush handle = requireWritable "hFlush" handle >> flushOutput "hFlush" handle

-- | 'hFlush' without the checks.
flushOutput :: String -> Handle -> IO ()
flushOutput operation handle = do
  size <- getSlot handle OutputEnd
  when (size > 0) $ do
    setSlot handle OutputEnd 0
    writeThrough operation handle (contents (handleOutput handle)) 0 size

contents :: Buffer -> Bytes
contents (MutableBytes bytes) = bytes

writeThrough :: String -> Handle -> Bytes -> Int -> Int -> IO ()
writeThrough operation handle bytes offset count =
  systemWrite (handleDescriptor handle) bytes offset count >>= void . checked operation handle

-- | Writes the bytes from an offset, for a count.
hPutBytes :: Handle -> Bytes -> Int -> Int -> IO ()
hPutBytes handle bytes offset count =
  requireWritable "hPutBuf" handle >> putBytes "hPutBuf" handle bytes offset count

-- | 'hPutBytes' without the checks. Only block buffering holds the bytes back.
putBytes :: String -> Handle -> Bytes -> Int -> Int -> IO ()
putBytes operation handle !bytes !offset !count = do
  end <- getSlot handle OutputEnd
  if end + count <= bufferSize
    then do
      stToIO (copyBytes bytes offset (handleOutput handle) end count)
      setSlot handle OutputEnd (end + count)
      buffering <- getBuffering handle
      when (buffering /= WhenFull) (flushOutput operation handle)
    else flushOutput operation handle >> writeThrough operation handle bytes offset count

-- | Whether the input has ended. It may have to wait to find out.
hIsEOF :: Handle -> IO Bool
hIsEOF handle = do
  requireReadable "hIsEOF" handle
  count <- available "hIsEOF" handle
  pure $! count == 0

-- | How many unread bytes are buffered, after waiting for some. It is 0 only at the end.
available :: String -> Handle -> IO Int
available operation handle = do
  count <- liftA2 (-) (getSlot handle InputEnd) (getSlot handle InputStart)
  if count > 0 then pure count else refill operation handle

-- | Moves the unread bytes to the front, waits for more, and gives how many came.
refill :: String -> Handle -> IO Int
refill operation handle = do
  readIORef beforeReading >>= \wait -> wait (handleDescriptor handle)
  let buffer = handleInput handle
  start <- getSlot handle InputStart
  kept <- fmap (subtract start) (getSlot handle InputEnd)
  stToIO (copyMutableBytes buffer start buffer 0 kept)
  result <- systemRead (handleDescriptor handle) buffer kept (bufferSize - kept)
  setSlot handle InputStart 0
  setSlot handle InputEnd (kept + max 0 result)
  checked operation handle result

-- | Gives the unread input back to the file, if the file allows it.
discardInput :: Handle -> IO ()
discardInput handle = do
  back <- liftA2 (-) (getSlot handle InputStart) (getSlot handle InputEnd)
  when (back < 0) $ do
    position <- systemSeek (handleDescriptor handle) back 1
    when (position >= 0) (setSlot handle InputStart 0 >> setSlot handle InputEnd 0)

-- | Reads to an offset, up to a count, waiting only if there is nothing yet. It gives the number of
-- bytes read, which is 0 only at the end.
hGetSomeBytes :: Handle -> Buffer -> Int -> Int -> IO Int
hGetSomeBytes handle target offset wanted = do
  requireReadable "hGetBufSome" handle
  count <- if wanted <= 0 then pure 0 else fmap (min wanted) (available "hGetBufSome" handle)
  count <$ takeInput handle target offset count

takeInput :: Handle -> Buffer -> Int -> Int -> IO ()
takeInput handle target offset count = do
  start <- getSlot handle InputStart
  stToIO (copyMutableBytes (handleInput handle) start target offset count)
  setSlot handle InputStart (start + count)

-- | The bytes up to the next newline, which is consumed, or up to the end.
hGetLineBytes :: Handle -> IO Bytes
hGetLineBytes handle = requireReadable "hGetLine" handle >> collect []
  where
    collect pieces = do
      count <- available "hGetLine" handle
      when (count == 0 && null pieces) (handleError "hGetLine" handle EOF "")
      start <- getSlot handle InputStart
      size <- bytesBefore (handleInput handle) start count (ord '\n')
      piece <- stToIO (newBytes size)
      takeInput handle piece 0 size
      when (size < count) (setSlot handle InputStart (start + size + 1))
      (if size < count || count == 0 then joinReversed else collect) (contents piece : pieces)

joinReversed :: [Bytes] -> IO Bytes
joinReversed [piece] = pure piece
joinReversed pieces = stToIO $ do
  let size = foldl' (\total piece -> total + bytesLength piece) 0 pieces
  whole <- newBytes size
  let fill _ [] = unsafeFreezeBytes whole
      fill end (piece : earlier) = do
        let start = end - bytesLength piece
        copyBytes piece 0 whole start (bytesLength piece)
        fill start earlier
  fill size pieces

-- | What is done with a descriptor before it is read. The scheduler lets other threads run here.
beforeReading :: IORef (Int -> IO ())
beforeReading = unsafePerformIO (newIORef (\_ -> pure ()))
{-# NOINLINE beforeReading #-}

foreign import ccall "dictum_open" systemOpen :: Bytes -> Int -> IO Int
foreign import ccall "dictum_close" systemClose :: Int -> IO Int
foreign import ccall "dictum_read" systemRead :: Int -> Buffer -> Int -> Int -> IO Int
foreign import ccall "dictum_write" systemWrite :: Int -> Bytes -> Int -> Int -> IO Int
foreign import ccall "dictum_seek" systemSeek :: Int -> Int -> Int -> IO Int
foreign import ccall "dictum_is_terminal" isTerminal :: Int -> IO Bool
foreign import ccall "dictum_bytes_before" bytesBefore :: Buffer -> Int -> Int -> Int -> IO Int
