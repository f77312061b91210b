-- | Converting between text and bytes.
module Data.Text.Encoding (
  decodeLatin1, decodeASCII, decodeUtf8', encodeUtf8Builder, encodeUtf8, decodeUtf8,
  decodeUtf8With, encodeUtf16LE, decodeUtf16LE, decodeUtf16LEWith, encodeUtf16BE, decodeUtf16BE,
  decodeUtf16BEWith, encodeUtf32LE, decodeUtf32LE, decodeUtf32LEWith, encodeUtf32BE,
  decodeUtf32BE, decodeUtf32BEWith, Decoding (..), streamDecodeUtf8, streamDecodeUtf8With,
  decodeUtf8Lenient,
) where

import Control.Exception (evaluate, try)
import Control.Monad (foldM)
import Data.ByteString qualified as Bytes
import Data.ByteString.Builder (Builder, stringUtf8)
import Data.Text (pack, unpack)
import Data.Text.Encoding.Error
import Dictum.ByteString.Type (ByteString (..))
import Dictum.DeepSeq.Class (rnf)
import Dictum.Text.Type (Text (..))
import Dictum.Text.Unicode
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Class (filled)
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.MutableClass (basicUnsafeWrite)
import Dictum.Vector.Slice qualified as G
import System.IO.Unsafe (unsafePerformIO)

-- | Takes each byte as a character.
decodeLatin1 :: ByteString -> Text
decodeLatin1 = pack . map (toEnum . fromIntegral) . Bytes.unpack

-- | Decodes ASCII, which is a part of UTF-8.
decodeASCII :: ByteString -> Text
decodeASCII = decodeUtf8

-- | Decodes UTF-8, or gives the fault.
decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = unsafePerformIO (try (text <$ evaluate (rnf text)))
  where
    text = decodeUtf8 bytes

-- | Encodes as UTF-8, in a builder.
encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder = stringUtf8 . unpack

-- | Encodes as UTF-8.
encodeUtf8 :: Text -> ByteString
encodeUtf8 (Text text) = ByteString (filled size (\bytes -> G.foldM' (encode bytes) 0 text))
  where
    size = G.foldl' (\total c -> total + if c < '\x80' then 1 else length (utf8 c)) 0 text
    write bytes !i byte = i + 1 <$ basicUnsafeWrite bytes i byte
    encode bytes i c
      | c < '\x80' = write bytes i (fromIntegral (fromEnum c))
      | otherwise = foldM (write bytes) i (utf8 c)

-- | Decodes UTF-8, which must be valid.
decodeUtf8 :: ByteString -> Text
decodeUtf8 = decodeUtf8With strictDecode

-- | 'decodeUtf8' with a handler for bad bytes.
decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError (ByteString bytes)
  | G.all (< 0x80) bytes = Text (G.map (toEnum . fromIntegral) bytes)
  | otherwise = pack (decode "UTF-8" stepUtf8 onError (G.toList bytes))

-- | Encodes as little-endian UTF-16.
encodeUtf16LE :: Text -> ByteString
encodeUtf16LE = Bytes.pack . concatMap (utf16 Little) . unpack

-- | Decodes little-endian UTF-16, which must be valid.
decodeUtf16LE :: ByteString -> Text
decodeUtf16LE = decodeUtf16LEWith strictDecode

-- | 'decodeUtf16LE' with a handler for bad bytes.
decodeUtf16LEWith :: OnDecodeError -> ByteString -> Text
decodeUtf16LEWith onError = pack . decode "UTF-16" (stepUtf16 Little) onError . Bytes.unpack

-- | Encodes as big-endian UTF-16.
encodeUtf16BE :: Text -> ByteString
encodeUtf16BE = Bytes.pack . concatMap (utf16 Big) . unpack

-- | Decodes big-endian UTF-16, which must be valid.
decodeUtf16BE :: ByteString -> Text
decodeUtf16BE = decodeUtf16BEWith strictDecode

-- | 'decodeUtf16BE' with a handler for bad bytes.
decodeUtf16BEWith :: OnDecodeError -> ByteString -> Text
decodeUtf16BEWith onError = pack . decode "UTF-16" (stepUtf16 Big) onError . Bytes.unpack

-- | Encodes as little-endian UTF-32.
encodeUtf32LE :: Text -> ByteString
encodeUtf32LE = Bytes.pack . concatMap (utf32 Little) . unpack

-- | Decodes little-endian UTF-32, which must be valid.
decodeUtf32LE :: ByteString -> Text
decodeUtf32LE = decodeUtf32LEWith strictDecode

-- | 'decodeUtf32LE' with a handler for bad bytes.
decodeUtf32LEWith :: OnDecodeError -> ByteString -> Text
decodeUtf32LEWith onError = pack . decode "UTF-32" (stepUtf32 Little) onError . Bytes.unpack

-- | Encodes as big-endian UTF-32.
encodeUtf32BE :: Text -> ByteString
encodeUtf32BE = Bytes.pack . concatMap (utf32 Big) . unpack

-- | Decodes big-endian UTF-32, which must be valid.
decodeUtf32BE :: ByteString -> Text
decodeUtf32BE = decodeUtf32BEWith strictDecode

-- | 'decodeUtf32BE' with a handler for bad bytes.
decodeUtf32BEWith :: OnDecodeError -> ByteString -> Text
decodeUtf32BEWith onError = pack . decode "UTF-32" (stepUtf32 Big) onError . Bytes.unpack

-- | The text so far, the bytes of an unfinished character, and the way to go on.
data Decoding = Some !Text !ByteString (ByteString -> Decoding)

-- | Decodes UTF-8 that arrives in pieces.
streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = streamDecodeUtf8With strictDecode

-- | 'streamDecodeUtf8' with a handler for bad bytes.
streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With onError bytes =
  Some (decodeUtf8With onError (Bytes.dropEnd (Bytes.length left) bytes)) left
    (streamDecodeUtf8With onError . (left <>))
  where
    left =
      head [end | end <- Bytes.tails (Bytes.takeEnd 3 bytes),
        Incomplete <- [stepUtf8 (Bytes.unpack end)]]

-- | Decodes UTF-8, with U+FFFD for each bad byte.
decodeUtf8Lenient :: ByteString -> Text
decodeUtf8Lenient = decodeUtf8With lenientDecode
