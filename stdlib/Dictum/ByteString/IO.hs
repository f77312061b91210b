-- | Reading and writing strict byte strings.
module Dictum.ByteString.IO (
  chunkSize, hGetSome, hGet, hGetNonBlocking, hGetContents, hGetLine, getLine, hPut, hPutStr,
  hPutStrLn, getContents, putStr, interact, readFile, writeFile, appendFile, putStrLn,
  hPutNonBlocking,
) where

import Control.Exception (finally)
import Data.String (fromString)
import Dictum.ByteString.Type
import Dictum.ByteString.Whole qualified as Bytes
import Dictum.IO.Handle (hGetLineBytes, hGetSomeBytes, hPutBytes)
import Dictum.Memory (bytesLength, newBytes, stToIO, unsafeFreezeBytes)
import Dictum.Vector.Packed
import System.IO (Handle)
import System.IO qualified as IO
import System.IO.Error (catchIOError, isEOFError)
import Prelude hiding (
  appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile,
  )

-- | How many bytes to ask for at a time.
chunkSize :: Int
chunkSize = 32768

-- | At most so many bytes, waiting only for the first; empty at the end.
hGetSome :: Handle -> Int -> IO ByteString
hGetSome handle n
  | n < 0 = ioError (userError ("illegal ByteString size " ++ show n))
  | n == 0 = pure mempty
  | otherwise = do
      buffer <- stToIO (newBytes n)
      count <- hGetSomeBytes handle buffer 0 n
      bytes <- stToIO (unsafeFreezeBytes buffer)
      -- A short read is copied, so that it does not keep the whole buffer alive.
      pure $! (if 2 * count < n then Bytes.copy else id) (ByteString (Slice 0 count bytes))

-- | So many bytes, or fewer at the end.
hGet :: Handle -> Int -> IO ByteString
hGet handle = go []
  where
    go earlier n = do
      piece <- hGetSome handle (min n chunkSize)
      if Bytes.null piece then pure $! mconcat (reverse earlier)
        else go (piece : earlier) (n - Bytes.length piece)

-- | At most so many of the bytes that are ready.
hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetNonBlocking handle n = do
  ready <- IO.hReady handle `catchIOError` \e -> if isEOFError e then pure False else ioError e
  if ready then hGetSome handle n else pure mempty

-- | All that is left; the handle is then closed.
hGetContents :: Handle -> IO ByteString
hGetContents handle = hGet handle maxBound `finally` IO.hClose handle

-- | The next line, without its end.
hGetLine :: Handle -> IO ByteString
hGetLine handle =
  hGetLineBytes handle >>= \bytes -> pure $! ByteString (Slice 0 (bytesLength bytes) bytes)

-- | The next line of standard input.
getLine :: IO ByteString
getLine = hGetLine IO.stdin

-- | Writes the bytes.
hPut :: Handle -> ByteString -> IO ()
hPut handle (ByteString (Slice offset count bytes)) = hPutBytes handle bytes offset count

-- | The same as 'hPut'.
hPutStr :: Handle -> ByteString -> IO ()
hPutStr = hPut

-- | Writes the bytes and a newline.
hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn handle line = hPut handle line >> hPut handle (fromString "\n")

-- | The rest of standard input.
getContents :: IO ByteString
getContents = hGetContents IO.stdin

-- | Writes to standard output.
putStr :: ByteString -> IO ()
putStr = hPut IO.stdout

-- | Writes a function of all of standard input.
interact :: (ByteString -> ByteString) -> IO ()
interact f = getContents >>= putStr . f

-- | The contents of a file.
readFile :: FilePath -> IO ByteString
readFile path = IO.openBinaryFile path IO.ReadMode >>= hGetContents

-- | Replaces the contents of a file.
writeFile :: FilePath -> ByteString -> IO ()
writeFile path contents = IO.withBinaryFile path IO.WriteMode (`hPut` contents)

-- | Adds to the end of a file.
appendFile :: FilePath -> ByteString -> IO ()
appendFile path contents = IO.withBinaryFile path IO.AppendMode (`hPut` contents)

-- | Writes a line to standard output.
putStrLn :: ByteString -> IO ()
putStrLn = hPutStrLn IO.stdout

-- | Writes what it can, and gives the rest. A write waits until it is done, so nothing is left.
hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle bytes = mempty <$ hPut handle bytes
