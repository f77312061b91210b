-- | Reading and writing text, in the encoding of the handle.
module Data.Text.IO (
  hGetContents, hGetChunk, hGetLine, getLine, hPutStr, hPutStrLn, getContents, putStr, interact,
  readFile, writeFile, appendFile, putStrLn,
) where

import Data.Text (Text, pack, unpack)
import System.IO (Handle)
import System.IO qualified as IO
import Prelude hiding (
  appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile,
  )

-- | All that is left; the handle is then closed.
hGetContents :: Handle -> IO Text
hGetContents handle = IO.hGetContents handle >>= \string -> pure $! pack string

-- | Some more text, or none at the end.
hGetChunk :: Handle -> IO Text
hGetChunk handle = IO.hIsEOF handle >>= \done -> if done then pure mempty else pack <$> go
  where
    go = do
      c <- IO.hGetChar handle
      done <- if c == '\n' then pure True else IO.hIsEOF handle
      if done then pure [c] else (c :) <$> go

-- | The next line, without its end.
hGetLine :: Handle -> IO Text
hGetLine handle = IO.hGetLine handle >>= \line -> pure $! pack line

-- | The next line of standard input.
getLine :: IO Text
getLine = hGetLine IO.stdin

-- | Writes the text.
hPutStr :: Handle -> Text -> IO ()
hPutStr handle = IO.hPutStr handle . unpack

-- | Writes the text and a newline.
hPutStrLn :: Handle -> Text -> IO ()
hPutStrLn handle = IO.hPutStrLn handle . unpack

-- | The rest of standard input.
getContents :: IO Text
getContents = hGetContents IO.stdin

-- | Writes to standard output.
putStr :: Text -> IO ()
putStr = hPutStr IO.stdout

-- | Writes a function of all of standard input.
interact :: (Text -> Text) -> IO ()
interact f = getContents >>= putStr . f

-- | The contents of a file.
readFile :: FilePath -> IO Text
readFile path = IO.openFile path IO.ReadMode >>= hGetContents

-- | Replaces the contents of a file.
writeFile :: FilePath -> Text -> IO ()
writeFile path contents = IO.withFile path IO.WriteMode (`hPutStr` contents)

-- | Adds to the end of a file.
appendFile :: FilePath -> Text -> IO ()
appendFile path contents = IO.withFile path IO.AppendMode (`hPutStr` contents)

-- | Writes a line to standard output.
putStrLn :: Text -> IO ()
putStrLn = hPutStrLn IO.stdout
