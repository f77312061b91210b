-- | Mutable arrays in the 'IO' monad.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray, hGetArray, hPutArray) where

import Control.Monad (when)
import Data.Array.MArray
import Data.Word (Word8)
import Dictum.Array.Mutable
import Dictum.IO.Handle (hGetSomeBytes, hPutBytes)
import Dictum.Memory (stToIO, unsafeFreezeBytes)
import System.IO (Handle)

-- | Reads up to so many bytes into an array, and says how many there were.
hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle (IOUArray (STUArray _ _ room bytes)) count = checkCount count room >> go 0
  where
    go done
      | done == count = pure done
      | otherwise = do
          more <- hGetSomeBytes handle bytes done (count - done)
          if more == 0 then pure done else go (done + more)

-- | Writes the first so many bytes of an array.
hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle (IOUArray (STUArray _ _ room bytes)) count = do
  checkCount count room
  frozen <- stToIO (unsafeFreezeBytes bytes)
  hPutBytes handle frozen 0 count

checkCount :: Int -> Int -> IO ()
checkCount count room =
  when (count < 0 || count > room) (ioError (userError ("illegal buffer size " ++ show count)))
