-- | The parts of bytestring's internals that do not depend on how a byte string is stored.
module Data.ByteString.Internal (
  ByteString, w2c, c2w, isSpaceWord8, isSpaceChar8, packBytes, packChars, unpackBytes,
  unpackChars, create, createUptoN, createAndTrim, unsafeCreate, unsafeCreateUptoN,
) where

import Data.Char (isSpace)
import Data.String (fromString)
import Data.Word (Word8)
import Dictum.ByteString.Type
import Dictum.ByteString.Whole (copy)
import Dictum.Memory
import Dictum.Packed.Character
import Dictum.Vector.Packed
import Foreign.Ptr (Ptr)
import GHC.IsList (fromList, toList)

-- | The character with this code.
w2c :: Word8 -> Char
w2c = toChar

-- | The low eight bits of a character.
c2w :: Char -> Word8
c2w = fromChar

-- | Whether a byte is white space in Latin-1.
isSpaceWord8 :: Word8 -> Bool
isSpaceWord8 = isBlank

-- | Whether a character is white space in Latin-1.
isSpaceChar8 :: Char -> Bool
isSpaceChar8 c = c <= '\xFF' && isSpace c

-- | Packs a list.
packBytes :: [Word8] -> ByteString
packBytes = fromList

-- | Packs the low eight bits of each character.
packChars :: String -> ByteString
packChars = fromString

-- | The bytes as a list.
unpackBytes :: ByteString -> [Word8]
unpackBytes = toList

-- | The bytes as characters.
unpackChars :: ByteString -> String
unpackChars = map w2c . toList

-- | So many bytes, which an action writes.
create :: Int -> (Ptr Word8 -> IO ()) -> IO ByteString
create size fill = createUptoN size (\start -> size <$ fill start)

-- | At most so many bytes, from an action that writes them and says how many there are.
createUptoN :: Int -> (Ptr Word8 -> IO Int) -> IO ByteString
createUptoN size fill = do
  buffer <- stToIO (newPinnedBytes (max 0 size))
  count <- fill (mutableBytesAddress buffer)
  touch buffer
  ByteString . Slice 0 count <$> stToIO (unsafeFreezeBytes buffer)

-- | 'createUptoN' that gives back the room that was not used.
createAndTrim :: Int -> (Ptr Word8 -> IO Int) -> IO ByteString
createAndTrim size = fmap copy . createUptoN size

-- | 'create' for an action with no other effect.
unsafeCreate :: Int -> (Ptr Word8 -> IO ()) -> ByteString
unsafeCreate size = unsafePerformIO . create size

-- | 'createUptoN' for an action with no other effect.
unsafeCreateUptoN :: Int -> (Ptr Word8 -> IO Int) -> ByteString
unsafeCreateUptoN size = unsafePerformIO . createUptoN size
