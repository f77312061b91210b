-- | Mutable arrays in the 'IO' monad.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray, hGetArray, hPutArray) where

import Control.Monad (forM_)
import Data.Array.MArray
import Data.Word (Word8)
import Dictum.Array.Mutable
import Foreign.Marshal.Alloc (allocaBytes)
import Foreign.Ptr (Ptr)
import Foreign.Storable (peekElemOff, pokeElemOff)
import System.IO (Handle, hGetBuf, hPutBuf)

-- | Reads up to so many bytes into an array, and says how many there were.
hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle bytes count = withBuffer bytes count $ \buffer -> do
  got <- hGetBuf handle buffer count
  got <$ forM_ [0 .. got - 1] (\i -> peekElemOff buffer i >>= unsafeWrite bytes i)

-- | Writes the first so many bytes of an array.
hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle bytes count = withBuffer bytes count $ \buffer -> do
  forM_ [0 .. count - 1] (\i -> unsafeRead bytes i >>= pokeElemOff buffer i)
  hPutBuf handle buffer count

withBuffer :: IOUArray Int Word8 -> Int -> (Ptr Word8 -> IO a) -> IO a
withBuffer bytes count use = do
  available <- getNumElements bytes
  if count < 0 || count > available
    then ioError (userError ("illegal buffer size " ++ show count))
    else allocaBytes count use
