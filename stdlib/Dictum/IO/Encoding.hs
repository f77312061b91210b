-- | The encodings besides UTF-8, and how a handle changes its encoding and line endings.
module Dictum.IO.Encoding
  ( -- * Encodings
    utf16le, utf16be, utf32le, utf32be, latin1, char8, localeEncoding, mkTextEncoding
  , hSetEncoding, hGetEncoding, hSetBinaryMode
    -- * Line endings
  , Newline (..), NewlineMode (..), nativeNewline, hSetNewlineMode
  , noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Dictum.Base (ord, unsafeChr)
import Dictum.Char (toUpper)
import Dictum.IO.Error
import Dictum.IO.Handle
import Dictum.IO.Types
import Dictum.Memory

-- | The encoding of the standard streams, which is always UTF-8.
localeEncoding :: TextEncoding
localeEncoding = utf8

-- | A byte for each of the first 256 characters, and an error for any other.
latin1 :: TextEncoding
latin1 = singleBytes "ISO-8859-1" 256

-- | The low byte of each character.
char8 :: TextEncoding
char8 = latin1 {textEncodingName = "char8", encodeChar = \c -> Just [ord c `mod` 256]}

singleBytes :: String -> Int -> TextEncoding
singleBytes name limit = TextEncoding name encode decode
  where
    encode c = if ord c < limit then Just [ord c] else Nothing
    decode peek =
      fmap (\byte -> if byte < limit then Just (unsafeChr byte, 1) else Nothing) (peek 0)

-- | Units of two or four bytes, with the least or the most significant first.
utf16le, utf16be, utf32le, utf32be :: TextEncoding
utf16le = sixteenBits "UTF-16LE" id
utf16be = sixteenBits "UTF-16BE" reverse
utf32le = thirtyTwoBits "UTF-32LE" id
utf32be = thirtyTwoBits "UTF-32BE" reverse

-- Turns the bytes of a unit from or to least significant first.
type ByteOrder = [Int] -> [Int]

unitBytes :: ByteOrder -> Int -> Int -> [Int]
unitBytes order size unit = order (take size (map (`mod` 256) (iterate (`div` 256) unit)))

-- It is negative if the input ends first.
peekUnit :: ByteOrder -> (Int -> IO Int) -> [Int] -> IO Int
peekUnit order peek distances = fmap (value . order) (mapM peek distances)
  where value bytes =
          if any (< 0) bytes then -1 else foldr (\byte high -> byte + 256 * high) 0 bytes

isScalar :: Int -> Bool
isScalar code = code >= 0 && code < 0xD800 || code >= 0xE000 && code <= 0x10FFFF

thirtyTwoBits :: String -> ByteOrder -> TextEncoding
thirtyTwoBits name order = TextEncoding name (Just . unitBytes order 4 . ord) $ \peek -> do
  code <- peekUnit order peek [0 .. 3]
  pure (if isScalar code then Just (unsafeChr code, 4) else Nothing)

sixteenBits :: String -> ByteOrder -> TextEncoding
sixteenBits name order =
  TextEncoding name (Just . concatMap (unitBytes order 2) . units . ord) decode
  where
    units code
      | code < 0x10000 = [code]
      | otherwise = let (high, low) = divMod (code - 0x10000) 1024 in [0xD800 + high, 0xDC00 + low]
    decode peek = peekUnit order peek [0, 1] >>= \first ->
      if isScalar first
        then pure (Just (unsafeChr first, 2))
        else fmap (\second -> pair (first - 0xD800) (second - 0xDC00)) (peekUnit order peek [2, 3])
    pair high low
      | all (\half -> half >= 0 && half < 1024) [high, low] =
          Just (unsafeChr (0x10000 + 1024 * high + low), 4)
      | otherwise = Nothing

-- | The encoding with a name. After @//IGNORE@, @//TRANSLIT@ or @//ROUNDTRIP@ it gets past what it
-- cannot convert.
mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = maybe (ioError unknown) pure (lookup suffix recoveries <*> lookup base known)
  where
    (base, suffix) = break (== '/') (filter (/= '-') (map toUpper name))
    unknown =
      IOError Nothing NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name) Nothing Nothing
    known =
      [ ("UTF8", utf8), ("UTF16LE", utf16le), ("UTF16BE", utf16be), ("UTF32LE", utf32le)
      , ("UTF32BE", utf32be), ("ISO88591", latin1), ("LATIN1", latin1), ("CHAR8", char8)
      , ("ASCII", singleBytes "ASCII" 128) ]
    recoveries =
      [ ("", id)
      , ("//IGNORE", recovering (const (Just [])) (const Nothing))
      , ("//TRANSLIT", \e -> recovering (\_ -> encodeChar e '?') (\_ -> Just '\xFFFD') e)
      , ("//ROUNDTRIP", recovering escapedByte (\byte -> Just (unsafeChr (0xDC00 + byte)))) ]
    escapedByte c = if c >= '\xDC80' && c <= '\xDCFF' then Just [ord c - 0xDC00] else Nothing
    recovering encodeOther standIn encoding = TextEncoding name encode decode
      where
        encode c = maybe (encodeOther c) Just (encodeChar encoding c)
        decode peek = decodeChar encoding peek >>= maybe (peek 0 >>= recover peek) (pure . Just)
        recover peek byte = case standIn byte of
          Just c -> pure (Just (c, 1))
          Nothing | byte < 0 -> pure Nothing
          Nothing -> fmap (fmap (fmap (+ 1))) (decode (peek . (+ 1)))

retranslate :: String -> Handle -> (Translation -> Translation) -> IO ()
retranslate operation handle change = do
  requireOpen operation handle
  new <- fmap change (readIORef (handleTranslation handle))
  writeIORef (handleTranslation handle) new
  let isPlain = show (translationEncoding new) == "UTF-8" && not (readsCrLf new || writesCrLf new)
  setSlot handle Translates (if isPlain then 0 else 1)

-- | Changes how a handle turns text into bytes.
hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle encoding =
  retranslate "hSetEncoding" handle (\old -> old {translationEncoding = encoding, isBinary = False})

-- | A handle's encoding, unless it is in binary mode.
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding handle = do
  translation <- readIORef (handleTranslation handle)
  pure (if isBinary translation then Nothing else Just (translationEncoding translation))

-- | In binary mode a character is a byte.
hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle binary = retranslate "hSetBinaryMode" handle $ \_ ->
  Translation (if binary then char8 else utf8) binary False False

-- | What ends a line in a file.
data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

-- | The line endings of a handle's input and output.
data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Show, Read)

-- | This system's line ending.
nativeNewline :: Newline
nativeNewline = LF

-- | Leaves line endings as they are.
noNewlineTranslation :: NewlineMode
noNewlineTranslation = NewlineMode LF LF

-- | Reads either line ending, and writes this system's.
universalNewlineMode :: NewlineMode
universalNewlineMode = NewlineMode CRLF nativeNewline

-- | Reads and writes this system's line ending.
nativeNewlineMode :: NewlineMode
nativeNewlineMode = NewlineMode nativeNewline nativeNewline

-- | Changes a handle's line endings.
hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode handle (NewlineMode input output) = retranslate "hSetNewlineMode" handle $ \old ->
  old {readsCrLf = input == CRLF, writesCrLf = output == CRLF}
