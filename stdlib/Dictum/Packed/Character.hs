-- | The element types of texts and byte strings, seen as characters.
module Dictum.Packed.Character (Character (..), Latin1 (..), isBlank, isNewline) where

import Data.Char (chr, isSpace, ord)
import Data.Word (Word8)
import Dictum.Memory

-- | Elements that stand for characters.
class (Unboxed e, Ord e) => Character e where
  -- | The character.
  toChar :: e -> Char
  -- | The element, which may keep only part of the character.
  fromChar :: Char -> e

instance Character Char where
  toChar = id
  fromChar = id

instance Character Word8 where
  toChar = chr . fromIntegral
  fromChar = fromIntegral . ord

-- | A character that is stored in one byte, which makes "Data.ByteString.Char8" a coercion of the
-- code for bytes.
newtype Latin1 = Latin1 Char

instance Eq Latin1 where
  x == y = byteOf x == byteOf y

instance Ord Latin1 where
  compare x y = compare (byteOf x) (byteOf y)

instance Character Latin1 where
  toChar (Latin1 c) = c
  fromChar = Latin1

instance Unboxed Latin1 where
  elementSize _ = 1
  indexAtOffset bytes offset = Latin1 (toChar (indexAtOffset bytes offset :: Word8))
  readAtOffset bytes offset =
    readAtOffset bytes offset >>= \byte -> pure $! Latin1 (toChar (byte :: Word8))
  writeAtOffset bytes offset x = writeAtOffset bytes offset (byteOf x)

byteOf :: Latin1 -> Word8
byteOf (Latin1 c) = fromChar c

-- | Whether an element is white space.
isBlank :: Character e => e -> Bool
isBlank = isSpace . toChar

-- | Whether an element ends a line.
isNewline :: Character e => e -> Bool
isNewline x = toChar x == '\n'
