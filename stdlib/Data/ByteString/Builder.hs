-- | Sequences of bytes that are joined in constant time, and written out a buffer at a time.
module Data.ByteString.Builder (
  Builder,
  toLazyByteString, hPutBuilder, writeFile, byteString, lazyByteString, byteStringHex,
  lazyByteStringHex, word8, int8, char7, char8, charUtf8, string7, string8, stringUtf8, wordDec,
  intDec, integerDec, wordHex, int8Dec, int8HexFixed, int16BE, int16LE, int16Dec, int16HexFixed,
  int32BE, int32LE, int32Dec, int32HexFixed, int64BE, int64LE, int64Dec, int64HexFixed, word8Dec,
  word8Hex, word8HexFixed, word16BE, word16LE, word16Dec, word16Hex, word16HexFixed, word32BE,
  word32LE, word32Dec, word32Hex, word32HexFixed, word64BE, word64LE, word64Dec, word64Hex,
  word64HexFixed, floatBE, floatLE, floatDec, floatHexFixed, doubleBE, doubleLE, doubleDec,
  doubleHexFixed, shortByteString,
) where

import Data.Bits
import Data.ByteString qualified as Strict
import Data.ByteString.Lazy qualified as Lazy
import Data.ByteString.Short (ShortByteString, fromShort)
import Data.Char (intToDigit, ord)
import Data.Int
import Data.String (IsString (..))
import Data.Word
import Dictum.ByteString.LazyType qualified as Lazy
import Dictum.ByteString.Type qualified as Strict
import Dictum.Memory (writeBytes)
import Dictum.Packed.Builder qualified as Packed
import Dictum.Text.Unicode (Endian (..), unitBytes, utf8)
import GHC.Float (castDoubleToWord64, castFloatToWord32)
import Numeric (showHex)
import System.IO (Handle, IOMode (WriteMode), withBinaryFile)
import Prelude hiding (writeFile)

-- | Bytes that are yet to be written.
newtype Builder = Builder (Packed.Builder Word8)
  deriving (Semigroup, Monoid)

instance IsString Builder where
  fromString = stringUtf8

instance Show Builder where
  showsPrec precedence = showsPrec precedence . toLazyByteString

-- | The bytes, made as they are needed.
toLazyByteString :: Builder -> Lazy.ByteString
toLazyByteString (Builder builder) = Lazy.ByteString (Packed.toChunks 128 builder)

-- | Writes the bytes.
hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle = Lazy.hPut handle . toLazyByteString

-- | Replaces the contents of a file.
writeFile :: FilePath -> Builder -> IO ()
writeFile path builder = withBinaryFile path WriteMode (`hPutBuilder` builder)

-- | The bytes of a strict byte string.
byteString :: Strict.ByteString -> Builder
byteString (Strict.ByteString bytes) = Builder (Packed.slice bytes)

-- | The bytes of a lazy byte string.
lazyByteString :: Lazy.ByteString -> Builder
lazyByteString (Lazy.ByteString bytes) = Builder (Packed.chunks bytes)

-- | Each byte as two hexadecimal digits.
byteStringHex :: Strict.ByteString -> Builder
byteStringHex = foldMap word8HexFixed . Strict.unpack

-- | Each byte as two hexadecimal digits.
lazyByteStringHex :: Lazy.ByteString -> Builder
lazyByteStringHex = foldMap byteStringHex . Lazy.toChunks

-- | One byte.
word8 :: Word8 -> Builder
{-# INLINE word8 #-}
word8 = Builder . Packed.element

-- | One byte.
int8 :: Int8 -> Builder
int8 = word8 . fromIntegral

-- | The low seven bits of a character.
char7 :: Char -> Builder
{-# INLINE char7 #-}
char7 c = word8 (fromIntegral (ord c .&. 0x7F))

-- | The low eight bits of a character.
char8 :: Char -> Builder
{-# INLINE char8 #-}
char8 = word8 . fromIntegral . ord

-- | A character in UTF-8.
charUtf8 :: Char -> Builder
charUtf8 c = if c < '\x80' then char8 c else Builder (Packed.elements (utf8 c))

-- | 'char7' of each character.
string7 :: String -> Builder
string7 = foldMap char7

-- | 'char8' of each character.
string8 :: String -> Builder
string8 = foldMap char8

-- | A string in UTF-8.
stringUtf8 :: String -> Builder
stringUtf8 = foldMap charUtf8

binary :: Endian -> Int -> Int -> Builder
binary endian width = Builder . Packed.elements . unitBytes endian width

hexadecimal :: Int -> Word -> Builder
hexadecimal width n =
  string7 [intToDigit (fromIntegral (n `shiftR` (4 * i)) .&. 15) | i <- [width - 1, width - 2 .. 0]]

-- | In decimal.
wordDec :: Word -> Builder
wordDec !n = Builder $ Packed.short $ \buffer start ->
  let write !i !rest = do
        let (higher, digit) = rest `quotRem` 10
        writeBytes buffer i (48 + fromIntegral digit :: Word8)
        if i == start then pure () else write (i - 1) higher
      end = start + width 1 10
      width !count !limit =
        if count == 20 || n < limit then count else width (count + 1) (limit * 10)
   in end <$ write (end - 1) n

-- | In decimal.
intDec :: Int -> Builder
intDec n =
  if n < 0 then char7 '-' <> wordDec (fromIntegral (negate n)) else wordDec (fromIntegral n)

-- | In decimal.
integerDec :: Integer -> Builder
integerDec = string7 . show

-- | In hexadecimal.
wordHex :: Word -> Builder
wordHex n = string7 (showHex n "")

-- | In decimal.
int8Dec :: Int8 -> Builder
int8Dec = intDec . fromIntegral

-- | The bits as 2 hexadecimal digits.
int8HexFixed :: Int8 -> Builder
int8HexFixed = hexadecimal 2 . fromIntegral

-- | The bytes, highest first.
int16BE :: Int16 -> Builder
int16BE = binary Big 2 . fromIntegral

-- | The bytes, lowest first.
int16LE :: Int16 -> Builder
int16LE = binary Little 2 . fromIntegral

-- | In decimal.
int16Dec :: Int16 -> Builder
int16Dec = intDec . fromIntegral

-- | The bits as 4 hexadecimal digits.
int16HexFixed :: Int16 -> Builder
int16HexFixed = hexadecimal 4 . fromIntegral

-- | The bytes, highest first.
int32BE :: Int32 -> Builder
int32BE = binary Big 4 . fromIntegral

-- | The bytes, lowest first.
int32LE :: Int32 -> Builder
int32LE = binary Little 4 . fromIntegral

-- | In decimal.
int32Dec :: Int32 -> Builder
int32Dec = intDec . fromIntegral

-- | The bits as 8 hexadecimal digits.
int32HexFixed :: Int32 -> Builder
int32HexFixed = hexadecimal 8 . fromIntegral

-- | The bytes, highest first.
int64BE :: Int64 -> Builder
int64BE = binary Big 8 . fromIntegral

-- | The bytes, lowest first.
int64LE :: Int64 -> Builder
int64LE = binary Little 8 . fromIntegral

-- | In decimal.
int64Dec :: Int64 -> Builder
int64Dec = intDec . fromIntegral

-- | The bits as 16 hexadecimal digits.
int64HexFixed :: Int64 -> Builder
int64HexFixed = hexadecimal 16 . fromIntegral

-- | In decimal.
word8Dec :: Word8 -> Builder
word8Dec = wordDec . fromIntegral

-- | In hexadecimal.
word8Hex :: Word8 -> Builder
word8Hex = wordHex . fromIntegral

-- | The bits as 2 hexadecimal digits.
word8HexFixed :: Word8 -> Builder
word8HexFixed = hexadecimal 2 . fromIntegral

-- | The bytes, highest first.
word16BE :: Word16 -> Builder
word16BE = binary Big 2 . fromIntegral

-- | The bytes, lowest first.
word16LE :: Word16 -> Builder
word16LE = binary Little 2 . fromIntegral

-- | In decimal.
word16Dec :: Word16 -> Builder
word16Dec = wordDec . fromIntegral

-- | In hexadecimal.
word16Hex :: Word16 -> Builder
word16Hex = wordHex . fromIntegral

-- | The bits as 4 hexadecimal digits.
word16HexFixed :: Word16 -> Builder
word16HexFixed = hexadecimal 4 . fromIntegral

-- | The bytes, highest first.
word32BE :: Word32 -> Builder
word32BE = binary Big 4 . fromIntegral

-- | The bytes, lowest first.
word32LE :: Word32 -> Builder
word32LE = binary Little 4 . fromIntegral

-- | In decimal.
word32Dec :: Word32 -> Builder
word32Dec = wordDec . fromIntegral

-- | In hexadecimal.
word32Hex :: Word32 -> Builder
word32Hex = wordHex . fromIntegral

-- | The bits as 8 hexadecimal digits.
word32HexFixed :: Word32 -> Builder
word32HexFixed = hexadecimal 8 . fromIntegral

-- | The bytes, highest first.
word64BE :: Word64 -> Builder
word64BE = binary Big 8 . fromIntegral

-- | The bytes, lowest first.
word64LE :: Word64 -> Builder
word64LE = binary Little 8 . fromIntegral

-- | In decimal.
word64Dec :: Word64 -> Builder
word64Dec = wordDec . fromIntegral

-- | In hexadecimal.
word64Hex :: Word64 -> Builder
word64Hex = wordHex . fromIntegral

-- | The bits as 16 hexadecimal digits.
word64HexFixed :: Word64 -> Builder
word64HexFixed = hexadecimal 16 . fromIntegral

-- | The bytes, highest first.
floatBE :: Float -> Builder
floatBE = binary Big 4 . fromIntegral . castFloatToWord32

-- | The bytes, lowest first.
floatLE :: Float -> Builder
floatLE = binary Little 4 . fromIntegral . castFloatToWord32

-- | In decimal.
floatDec :: Float -> Builder
floatDec = string7 . show

-- | The bits as 8 hexadecimal digits.
floatHexFixed :: Float -> Builder
floatHexFixed = hexadecimal 8 . fromIntegral . castFloatToWord32

-- | The bytes, highest first.
doubleBE :: Double -> Builder
doubleBE = binary Big 8 . fromIntegral . castDoubleToWord64

-- | The bytes, lowest first.
doubleLE :: Double -> Builder
doubleLE = binary Little 8 . fromIntegral . castDoubleToWord64

-- | In decimal.
doubleDec :: Double -> Builder
doubleDec = string7 . show

-- | The bits as 16 hexadecimal digits.
doubleHexFixed :: Double -> Builder
doubleHexFixed = hexadecimal 16 . fromIntegral . castDoubleToWord64

-- | The bytes of a short byte string.
shortByteString :: ShortByteString -> Builder
shortByteString = byteString . fromShort
