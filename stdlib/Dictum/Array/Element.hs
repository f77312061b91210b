{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE DefaultSignatures #-}

-- | How the elements of unboxed arrays are stored: 'Bool' as one bit, and the others as they are in
-- memory.
module Dictum.Array.Element (Element (..)) where

import Data.Bits
import Data.Int
import Data.Word
import Dictum.Memory
import Dictum.Types (FunPtr, Ptr)

-- | Types that unboxed arrays can hold.
class Element e where
  -- | The bytes that so many elements take.
  bytesFor :: Int -> Int
  default bytesFor :: Unboxed e => Int -> Int
  bytesFor count
    | count > maxBound `quot` 8 = errorWithoutStackTrace "Data.Array: the array is too large"
    | otherwise = count * elementSize (undefined :: e)
  -- | The element at an offset.
  indexElement :: Bytes -> Int -> e
  default indexElement :: Unboxed e => Bytes -> Int -> e
  indexElement = indexBytes
  -- | The element at an offset.
  readElement :: MutableBytes s -> Int -> ST s e
  default readElement :: Unboxed e => MutableBytes s -> Int -> ST s e
  readElement = readBytes
  -- | Replaces the element at an offset.
  writeElement :: MutableBytes s -> Int -> e -> ST s ()
  default writeElement :: Unboxed e => MutableBytes s -> Int -> e -> ST s ()
  writeElement = writeBytes
  -- | Stores one value in the first so many elements.
  fillElements :: MutableBytes s -> Int -> e -> ST s ()
  fillElements bytes count !x = mapM_ (\i -> writeElement bytes i x) [0 .. count - 1]

instance Element Bool where
  bytesFor count = wordOf (count + 63) * 8
  {-# INLINE indexElement #-}
  indexElement bytes i = indexBytes bytes (wordOf i) .&. bitOf i /= 0
  {-# INLINE readElement #-}
  readElement bytes i = readBytes bytes (wordOf i) >>= \bits -> pure $! bits .&. bitOf i /= 0
  {-# INLINE writeElement #-}
  writeElement bytes i x = do
    bits <- readBytes bytes (wordOf i)
    writeBytes bytes (wordOf i) (if x then bits .|. bitOf i else bits .&. complement (bitOf i))
  fillElements bytes count x = fillBytes bytes 0 (bytesFor @Bool count) (if x then 255 else 0)

wordOf :: Int -> Int
wordOf i = i `unsafeShiftR` 6

bitOf :: Int -> Word
bitOf i = 1 `unsafeShiftL` (i .&. 63)

instance Element Char
instance Element Double
instance Element Float
instance Element Int
instance Element Int8
instance Element Int16
instance Element Int32
instance Element Int64
instance Element Word
instance Element Word8
instance Element Word16
instance Element Word32
instance Element Word64
instance Element (Ptr a)
instance Element (FunPtr a)
