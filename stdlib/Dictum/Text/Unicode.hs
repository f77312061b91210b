-- | The Unicode encodings, between lazy lists of characters and of bytes.
module Dictum.Text.Unicode (
  Endian (..), Step (..), utf8, utf16, utf32, unitBytes, stepUtf8, stepUtf16, stepUtf32, decode,
) where

import Data.Bits
import Data.Char (chr, ord, toLower)
import Data.Text.Encoding.Error (OnDecodeError)
import Data.Word (Word8)

-- | Which byte of a unit comes first.
data Endian = Little | Big

-- | What the next bytes hold.
data Step = Decoded !Char [Word8] | Invalid | Incomplete

-- | The bytes of a character in UTF-8.
utf8 :: Char -> [Word8]
{-# INLINE utf8 #-}
utf8 c
  | code < 0x80 = [fromIntegral code]
  | code < 0x800 = [lead 0xC0 6, trail 0]
  | code < 0x10000 = [lead 0xE0 12, trail 6, trail 0]
  | otherwise = [lead 0xF0 18, trail 12, trail 6, trail 0]
  where
    code = ord c
    lead marker bits = marker .|. fromIntegral (code `unsafeShiftR` bits)
    trail bits = 0x80 .|. fromIntegral (code `unsafeShiftR` bits) .&. 0x3F

-- | The bytes of a character in UTF-16.
utf16 :: Endian -> Char -> [Word8]
utf16 endian c
  | ord c < 0x10000 = unitBytes endian 2 (ord c)
  | (high, low) <- (ord c - 0x10000) `quotRem` 0x400 =
      concatMap (unitBytes endian 2) [0xD800 + high, 0xDC00 + low]

-- | The bytes of a character in UTF-32.
utf32 :: Endian -> Char -> [Word8]
utf32 endian = unitBytes endian 4 . ord

-- | The lowest so many bytes of a number.
unitBytes :: Endian -> Int -> Int -> [Word8]
unitBytes Little width n = [fromIntegral (n `unsafeShiftR` (8 * i)) | i <- [0 .. width - 1]]
unitBytes Big width n = reverse (unitBytes Little width n)

-- | Decodes one character of UTF-8.
stepUtf8 :: [Word8] -> Step
stepUtf8 [] = Incomplete
stepUtf8 (lead : bytes)
  | lead < 0x80 = Decoded (chr (fromIntegral lead)) bytes
  | lead < 0xC2 || lead > 0xF4 = Invalid
  | lead < 0xE0 = trail 0x80 1 (fromIntegral lead - 0xC0) bytes
  | lead < 0xF0 = trail 0x800 2 (fromIntegral lead - 0xE0) bytes
  | otherwise = trail 0x10000 3 (fromIntegral lead - 0xF0) bytes
  where
    trail :: Int -> Int -> Int -> [Word8] -> Step
    trail least 0 code rest = if code < least then Invalid else scalar code rest
    trail _ _ _ [] = Incomplete
    trail least count code (byte : rest)
      | byte .&. 0xC0 == 0x80 = trail least (count - 1) (code * 64 + fromIntegral byte - 0x80) rest
      | otherwise = Invalid

-- | Decodes one character of UTF-16.
stepUtf16 :: Endian -> [Word8] -> Step
stepUtf16 endian = withUnit endian 2 $ \high ->
  if high .&. 0xFC00 /= 0xD800 then scalar high else withUnit endian 2 $ \low ->
    if low .&. 0xFC00 /= 0xDC00 then const Invalid
      else scalar (0x10000 + (high - 0xD800) * 0x400 + low - 0xDC00)

-- | Decodes one character of UTF-32.
stepUtf32 :: Endian -> [Word8] -> Step
stepUtf32 endian = withUnit endian 4 scalar

withUnit :: Endian -> Int -> (Int -> [Word8] -> Step) -> [Word8] -> Step
withUnit endian width continue bytes
  | length unit < width = Incomplete
  | otherwise = continue (foldr (\byte n -> n * 256 + fromIntegral byte) 0 (lowFirst endian)) rest
  where
    (unit, rest) = splitAt width bytes
    lowFirst Little = unit
    lowFirst Big = reverse unit

scalar :: Int -> [Word8] -> Step
scalar code =
  if code > 0x10FFFF || code .&. 0x1FF800 == 0xD800 then const Invalid else Decoded (chr code)

-- | Decodes all the bytes in the encoding of this name, handling each bad one.
decode :: String -> ([Word8] -> Step) -> OnDecodeError -> [Word8] -> String
decode name step onError = go
  where
    go [] = []
    go bytes@(byte : more) = case step bytes of
      Decoded c rest -> c : go rest
      _ -> maybe id (:) (onError why (Just byte)) (go more)
    why = "Data.Text.Internal.Encoding.decode" ++ filter (/= '-') ('U' : map toLower (tail name))
      ++ ": Invalid " ++ name ++ " stream"
