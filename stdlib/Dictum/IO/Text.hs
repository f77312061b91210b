{-# LANGUAGE NoImplicitPrelude #-}

-- | Handles as streams of characters. Plain UTF-8 goes a buffer at a time; any other encoding or
-- line ending goes a character at a time.
module Dictum.IO.Text
  ( -- * On handles
    hPutChar, hPutStr, hPutStrLn, hGetChar, hLookAhead, hGetLine, hGetContents
    -- * On the standard streams
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact, readIO, readLn
    -- * On files
  , readFile, writeFile, appendFile, withFile
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.Exception
import Dictum.Foldable (all, mapM_)
import Dictum.IO.Error
import Dictum.IO.Handle
import Dictum.IO.Types
import Dictum.IO.Utf8
import Dictum.List
import Dictum.Memory
import Dictum.Monad
import Dictum.Num
import Dictum.Primitive
import Dictum.Read
import Dictum.Show
import Dictum.Types

-- | Writes a character.
hPutChar :: Handle -> Char -> IO ()
hPutChar handle !c = do
  requireWritable "hPutChar" handle
  translates <- getSlot handle Translates
  if translates == 0 && isAscii c then putByte handle (ord c) else putTranslated handle c
  buffering <- getBuffering handle
  when (buffering == AtOnce || buffering == EachLine && c == '\n') (flushOutput "hPutChar" handle)
{-# NOINLINE hPutChar #-}

putByte :: Handle -> Int -> IO ()
putByte handle byte = do
  full <- fmap (== mutableBytesLength (handleOutput handle)) (getSlot handle OutputEnd)
  when full (flushOutput "hPutChar" handle)
  end <- getSlot handle OutputEnd
  writeByte (handleOutput handle) end byte
  setSlot handle OutputEnd (end + 1)

putTranslated :: Handle -> Char -> IO ()
putTranslated handle c = do
  translation <- readIORef (handleTranslation handle)
  when (c == '\n' && writesCrLf translation) (putTranslated handle '\r')
  case encodeChar (translationEncoding translation) c of
    Just bytes -> mapM_ (putByte handle) bytes
    Nothing -> handleError "hPutChar" handle InvalidArgument "invalid character"

-- | Writes a string.
hPutStr :: Handle -> String -> IO ()
hPutStr handle text = putText handle text False

-- | Writes a string and a newline.
hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = putText handle text True

putText :: Handle -> String -> Bool -> IO ()
putText handle text addNewline = do
  requireWritable "hPutStr" handle
  translates <- getSlot handle Translates
  buffering <- getBuffering handle
  if translates /= 0 || buffering == AtOnce
    then mapM_ (hPutChar handle) text >> when addNewline (hPutChar handle '\n')
    else do
      spare <- readIORef (handleScratch handle)
      writeIORef (handleScratch handle) Nothing
      scratch <- maybe (stToIO (newBytes (batchSize + 4))) pure spare
      putBatches handle scratch (if buffering == EachLine then ord '\n' else -1) addNewline text
      writeIORef (handleScratch handle) (Just scratch)
{-# NOINLINE putText #-}

-- The most bytes that are encoded, or decoded, ahead of need.
batchSize :: Int
batchSize = 2047

putBatches :: Handle -> Buffer -> Int -> Bool -> String -> IO ()
putBatches handle scratch@(MutableBytes !bytes) !urgent addNewline = fill 0
  where
    fill :: Int -> String -> IO ()
    fill !size []
      | addNewline = writeByte scratch size (ord '\n') >> commit (size + 1)
      | otherwise = commit size
    fill size (c : rest)
      | isAscii c = writeByte scratch size (ord c) >> continue (size + 1)
      | otherwise = writeUtf8 scratch size c >>= continue
      where
        continue :: Int -> IO ()
        continue end
          | end >= batchSize || ord c == urgent = commit end >> fill 0 rest
          | otherwise = fill end rest
    commit :: Int -> IO ()
    commit = putBytes "commitBuffer" handle bytes 0

-- | Reads a character.
hGetChar :: Handle -> IO Char
hGetChar handle = do
  requireReadable "hGetChar" handle
  takeChar "hGetChar" handle >>= maybe (handleError "hGetChar" handle EOF "") pure
{-# NOINLINE hGetChar #-}

-- | The next character, which is not consumed.
hLookAhead :: Handle -> IO Char
hLookAhead handle = do
  requireReadable "hLookAhead" handle
  peekChar "hLookAhead" handle >>= maybe (handleError "hLookAhead" handle EOF "") (pure . fst)

takeChar :: String -> Handle -> IO (Maybe Char)
takeChar operation handle = peekChar operation handle >>= \found -> case found of
  Nothing -> pure Nothing
  Just (c, size) -> Just c <$ (getSlot handle InputStart >>= setSlot handle InputStart . (+ size))

-- The next character and its length in bytes, unless the input has ended.
peekChar :: String -> Handle -> IO (Maybe (Char, Int))
peekChar operation handle = do
  lead <- peekByte operation handle 0
  translates <- getSlot handle Translates
  if lead >= 0 && lead < 0x80 && translates == 0
    then pure (Just (unsafeChr lead, 1))
    else peekTranslated operation handle

peekTranslated :: String -> Handle -> IO (Maybe (Char, Int))
peekTranslated operation handle = do
  translation <- readIORef (handleTranslation handle)
  let at distance = peekByte operation handle distance >>= \lead ->
        if lead < 0 then pure Nothing else decodeAt distance
      decodeAt distance =
        decodeChar (translationEncoding translation) (peekByte operation handle . (+ distance))
          >>= maybe (invalidBytes operation handle) (pure . Just)
  at 0 >>= \found -> case found of
    Just ('\r', size) | readsCrLf translation -> at size >>= \next -> case next of
      Just ('\n', more) -> pure (Just ('\n', size + more))
      _ -> pure found
    _ -> pure found

-- The byte at a short distance ahead, or -1 past the end.
peekByte :: String -> Handle -> Int -> IO Int
peekByte operation handle !distance = do
  offset <- fmap (+ distance) (getSlot handle InputStart)
  end <- getSlot handle InputEnd
  if offset < end
    then readByte (handleInput handle) offset
    else refill operation handle >>= \count ->
      if count == 0 then pure (-1) else peekByte operation handle distance

invalidBytes :: String -> Handle -> IO a
invalidBytes operation handle = handleError operation handle InvalidArgument "invalid byte sequence"

-- | Reads a line, and drops its newline.
hGetLine :: Handle -> IO String
hGetLine handle = getSlot handle Translates >>= \translates ->
  if translates /= 0 then requireReadable "hGetLine" handle >> translated [] else do
    bytes <- hGetLineBytes handle
    valid <- validUtf8Length bytes 0 (bytesLength bytes)
    if valid < bytesLength bytes then invalidBytes "hGetLine" handle else pure $! unpackString bytes
  where
    translated found = takeChar "hGetLine" handle >>= \next -> case next of
      Just c | c /= '\n' -> translated (c : found)
      Nothing | null found -> handleError "hGetLine" handle EOF ""
      _ -> pure (reverse found)
{-# NOINLINE hGetLine #-}

-- | All the input that is left, read as it is needed. The handle is closed at its end.
hGetContents :: Handle -> IO String
hGetContents handle = do
  requireReadable "hGetContents" handle
  setStatus handle SemiClosed
  remainder handle
{-# NOINLINE hGetContents #-}

remainder :: Handle -> IO String
remainder handle = unsafeInterleaveIO $ do
  status <- getStatus handle
  when (status == Closed) $
    handleError "hGetContents" handle IllegalOperation "delayed read on closed handle"
  count <- fmap (min batchSize) (available "hGetContents" handle)
  start <- getSlot handle InputStart
  translates <- getSlot handle Translates
  let MutableBytes bytes = handleInput handle
  valid <- if translates == 0 then validUtf8Length bytes start count else pure 0
  rest <- remainder handle
  if valid > 0
    then do
      setSlot handle InputStart (start + valid)
      evaluate (decodeUtf8Onto bytes start (start + valid) rest)
    else takeChar "hGetContents" handle >>= maybe ([] <$ hClose handle) (pure . (: rest))

-- | Writes a character to the standard output.
putChar :: Char -> IO ()
putChar c = hPutChar stdout c

-- | Writes a string to the standard output.
putStr :: String -> IO ()
putStr text = putText stdout text False

-- | Writes a string and a newline to the standard output.
putStrLn :: String -> IO ()
putStrLn text = putText stdout text True

-- | Writes a value and a newline to the standard output.
print :: Show a => a -> IO ()
print x = putStrLn (show x)

-- | Reads a character from the standard input.
getChar :: IO Char
getChar = hGetChar stdin

-- | Reads a line from the standard input.
getLine :: IO String
getLine = hGetLine stdin

-- | All the standard input, read as it is needed.
getContents :: IO String
getContents = hGetContents stdin

-- | Writes a function of the standard input to the standard output, both lazily.
interact :: (String -> String) -> IO ()
interact f = getContents >>= \input -> putStr (f input)

-- | 'read' that throws an 'IOError'.
readIO :: Read a => String -> IO a
readIO text = maybe (onlyParse (reads text)) pure (readPlain text)

onlyParse :: [(a, String)] -> IO a
onlyParse parses = case filter (all isSpace . snd) parses of
  [(x, _)] -> pure x
  [] -> failIO "Prelude.readIO: no parse"
  _ -> failIO "Prelude.readIO: ambiguous parse"
{-# NOINLINE onlyParse #-}

-- | Reads a line from the standard input as a value.
readLn :: Read a => IO a
readLn = getLine >>= readIO

-- | The contents of a file, read as they are needed.
readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

-- | Replaces the contents of a file.
writeFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (\handle -> hPutStr handle text)

-- | Adds to the end of a file.
appendFile :: FilePath -> String -> IO ()
appendFile path text = withFile path AppendMode (\handle -> hPutStr handle text)

-- | Opens a file, uses it, and closes it whatever happens.
withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode = bracket (openFile path mode) hClose
