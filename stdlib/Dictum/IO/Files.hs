-- | The system's calls on paths. Each takes the name of the operation to blame for a failure.
module Dictum.IO.Files (
  Kind (..), Status (..), Links (..), status, entries, makeFolder, removeFolder, unlinkFile,
  enterFolder, move, makeLink, linkTarget, resolved, allows, setMode, setTimes,
) where

import Control.Exception (bracket)
import Data.Bits ((.&.))
import Data.Word
import Dictum.IO.Utf8 (peekSystemString, peekSystemStringLength, systemBytes)
import Dictum.Memory (Bytes)
import Dictum.Time
import Foreign.C
import Foreign.Marshal (allocaBytes, free, withArray)
import Foreign.Ptr
import Foreign.Storable (peekByteOff)

-- | What a path names.
data Kind = File | Folder | Link
  deriving (Eq)

-- | What the system knows of a file.
data Status = Status
  {kind :: Kind, modeBits :: CInt, size :: Integer, accessed :: UTCTime, modified :: UTCTime}

-- | Whether to look at a symbolic link itself, or at what it names.
data Links = Follow | Stay
  deriving (Eq)

call :: String -> FilePath -> (Bytes -> IO CInt) -> IO ()
call operation path action = systemBytes path >>= throwErrnoPathIfMinus1_ operation path . action

callOnBoth :: String -> FilePath -> FilePath -> (Bytes -> Bytes -> IO CInt) -> IO ()
callOnBoth operation from to action = systemBytes to >>= call operation from . flip action

-- Stands for the current folder, where a call wants an open one.
here :: CInt
here = -100

-- | Looks at a file. The offsets are those of @struct statx@, which is alike on every processor.
status :: String -> Links -> FilePath -> IO Status
status operation links path = allocaBytes 256 $ \answer -> do
  call operation path (\name -> statx here name (if links == Stay then 0x100 else 0) 0x7FF answer)
  mode <- peekByteOff answer 28 :: IO Word16
  let time offset = do
        nanoseconds <- peekByteOff answer (offset + 8) :: IO Word32
        seconds <- peekByteOff answer offset
        pure (posixSecondsToUTCTime (systemTime seconds (fromIntegral nanoseconds)))
      named = case mode .&. 0xF000 of
        0x4000 -> Folder
        0xA000 -> Link
        _ -> File
  Status named (fromIntegral (mode .&. 0o7777)) . toInteger @Int
    <$> peekByteOff answer 40 <*> time 64 <*> time 112

-- | The names in a folder, with @.@ and @..@.
entries :: String -> FilePath -> IO [FilePath]
entries operation path = bracket open closedir (go [])
  where
    open = systemBytes path >>= throwErrnoPathIfNull operation path . opendir
    go found folder = readdir folder >>= \entry ->
      if entry == nullPtr then pure (reverse found)
        else peekSystemString (entry `plusPtr` 19) >>= \name -> go (name : found) folder

-- | Makes a folder, removes an empty one, removes any other file, or enters a folder.
makeFolder, removeFolder, unlinkFile, enterFolder :: String -> FilePath -> IO ()
makeFolder operation path = call operation path (`mkdir` 0o777)
removeFolder operation path = call operation path rmdir
unlinkFile operation path = call operation path unlink
enterFolder operation path = call operation path chdir

-- | Moves the first path to the second, or makes the second a link to the first.
move, makeLink :: String -> FilePath -> FilePath -> IO ()
move operation from to = callOnBoth operation from to rename
makeLink operation target link = callOnBoth operation link target (flip symlink)

-- | What a symbolic link holds.
linkTarget :: String -> FilePath -> IO FilePath
linkTarget operation path = allocaBytes 4096 $ \answer -> do
  name <- systemBytes path
  count <- throwErrnoPathIfMinus1 operation path (readlink name answer 4096)
  peekSystemStringLength answer count

-- | The absolute path of a file that exists, with no links in it.
resolved :: String -> FilePath -> IO FilePath
resolved operation path = do
  name <- systemBytes path
  bracket (throwErrnoPathIfNull operation path (realpath name nullPtr)) free peekSystemString

-- | Whether the program may read (4), write (2) or run (1) a file.
allows :: CInt -> FilePath -> IO Bool
allows what path = systemBytes path >>= \name -> (== 0) <$> access name what

-- | Sets a file's permissions.
setMode :: String -> FilePath -> CInt -> IO ()
setMode operation path mode = call operation path (`chmod` mode)

-- | Sets when a file was last read, and last written.
setTimes :: String -> FilePath -> Maybe UTCTime -> Maybe UTCTime -> IO ()
setTimes operation path lastRead lastWritten =
  withArray (concatMap (maybe unchanged parts) [lastRead, lastWritten]) $ \times ->
    call operation path (\name -> utimensat here name times 0)
  where
    unchanged = [0, 0x3FFFFFFE]
    parts time = case floor (utcTimeToPOSIXSeconds time * 1e9) `divMod` 1000000000 of
      (seconds, nanoseconds) -> map fromInteger [seconds, nanoseconds]

foreign import ccall statx :: CInt -> Bytes -> CInt -> CInt -> Ptr () -> IO CInt
foreign import ccall opendir :: Bytes -> IO (Ptr ())
foreign import ccall readdir :: Ptr () -> IO (Ptr ())
foreign import ccall closedir :: Ptr () -> IO CInt
foreign import ccall mkdir :: Bytes -> CInt -> IO CInt
foreign import ccall rmdir :: Bytes -> IO CInt
foreign import ccall unlink :: Bytes -> IO CInt
foreign import ccall chdir :: Bytes -> IO CInt
foreign import ccall rename :: Bytes -> Bytes -> IO CInt
foreign import ccall symlink :: Bytes -> Bytes -> IO CInt
foreign import ccall readlink :: Bytes -> Ptr () -> Int -> IO Int
foreign import ccall realpath :: Bytes -> Ptr () -> IO (Ptr ())
foreign import ccall access :: Bytes -> CInt -> IO CInt
foreign import ccall chmod :: Bytes -> CInt -> IO CInt
foreign import ccall utimensat :: CInt -> Bytes -> Ptr Int -> CInt -> IO CInt
