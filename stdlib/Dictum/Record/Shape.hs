-- | The shape of an anonymous record: its labels, and a table that finds most of them at once.
--
-- The compiler writes the shapes that it knows as constants. The layout is described there, in the
-- note on shapes, and 'toShape' builds the same bytes.
module Dictum.Record.Shape
  ( Shape, toShape, labelsOf, shapeHash, positionOf
  , Label, toLabel, fromLabel, slotOf, packNumbers
  ) where

import Control.Monad (forM_, zipWithM_)
import Data.Bits (shiftR, xor, (.&.), (.|.))
import Data.List (foldl')
import Data.Word (Word32, Word8)
import Dictum.Memory
import Dictum.Primitive (byteAt)
import Dictum.Base (unpackString)

newtype Shape = Shape Bytes

instance Eq Shape where
  Shape one == Shape other = bytesLength one == bytesLength other && Label one == Label other

-- | A label, in UTF-8.
newtype Label = Label Bytes

instance Eq Label where
  one == other = compare one other == EQ

instance Ord Label where
  compare label (Label other) = compareWithin label other 0 (bytesLength other)

-- | Compares a label with the bytes between two offsets.
compareWithin :: Label -> Bytes -> Int -> Int -> Ordering
compareWithin (Label label) !bytes !start !end = go 0
  where
    go i
      | i == bytesLength label || start + i == end = compare (bytesLength label) (end - start)
      | otherwise = compare (byteAt label i) (byteAt bytes (start + i)) <> go (i + 1)

-- | The label with this text.
toLabel :: String -> Label
toLabel = Label . pack . map byte . concatMap (encode . fromEnum)
  where
    encode point
      | point < 0x80 = [point]
      | point < 0x800 = leading 0xc0 6
      | point < 0x10000 = leading 0xe0 12
      | otherwise = leading 0xf0 18
      where
        leading mark bits =
          (mark .|. shiftR point bits) : [0x80 .|. shiftR point n .&. 63 | n <- [bits - 6, bits - 12 .. 0]]

-- | The text of a label.
fromLabel :: Label -> String
fromLabel (Label bytes) = unpackString bytes

-- | Where a shape's table tells of a label.
slotOf :: Label -> Int
slotOf label = fromIntegral (hash label) `rem` slots

hash :: Label -> Word32
hash (Label bytes) = foldl' step 0x811c9dc5 [0 .. bytesLength bytes - 1]
  where step sofar i = (sofar `xor` fromIntegral (byteAt bytes i)) * 0x1000193

-- | The size of the table, and the entry that says to search instead.
slots, unknown :: Int
slots = 256
unknown = 255

-- | The numbers that follow the table.
numberAt :: Shape -> Int -> Int
numberAt (Shape bytes) i = fromIntegral (indexAtOffset bytes (slots + 4 * i) :: Word32)

-- | The same for equal shapes, and not negative.
shapeHash :: Shape -> Int
shapeHash shape = numberAt shape 0

fieldCount :: Shape -> Int
fieldCount shape = numberAt shape 1

labelStart :: Shape -> Int -> Int
labelStart shape position = numberAt shape (2 + position)

-- | The position of the first field with a label, given the label's slot. It must be there.
positionOf :: Int -> Label -> Shape -> Int
positionOf slot label shape@(Shape bytes)
  | position /= unknown = position
  | otherwise = search label shape
  where position = byteAt bytes slot
{-# INLINE positionOf #-}

search :: Label -> Shape -> Int
search !label shape@(Shape bytes) = go 0 (fieldCount shape)
  where
    go low high
      | low == high = low
      | isAfter middle = go (middle + 1) high
      | otherwise = go low middle
      where middle = (low + high) `quot` 2
    isAfter i = compareWithin label bytes (labelStart shape i) (labelStart shape (i + 1)) == GT

-- | The labels, in canonical order.
labelsOf :: Shape -> [Label]
labelsOf shape@(Shape bytes) = map labelAt [0 .. fieldCount shape - 1]
  where
    labelAt i =
      Label (pack [byte (byteAt bytes j) | j <- [labelStart shape i .. labelStart shape (i + 1) - 1]])

-- | The shape with these labels, which are in canonical order.
toShape :: [Label] -> Shape
toShape labels = Shape (runST (newBytes (last offsets) >>= fill))
  where
    count = length labels
    offsets = scanl (+) (slots + 4 * (count + 3)) [bytesLength text | Label text <- labels]
    numbers = sum (map hash labels) : map fromIntegral (count : offsets)
    firsts = [(slotOf label, i) | (i, label, before) <- zip3 [0 ..] labels befores, before /= Just label]
    befores = Nothing : map Just labels

    fill :: MutableBytes s -> ST s Bytes
    fill bytes = do
      fillBytes bytes 0 slots (byte unknown)
      taken <- newArray slots False
      forM_ firsts $ \(slot, position) -> do
        isShared <- readArray taken slot
        writeArray taken slot True
        writeBytes bytes slot (byte (if isShared then unknown else min unknown position))
      zipWithM_ (writeAtOffset bytes) [slots, slots + 4 ..] numbers
      forM_ (zip labels offsets) $ \(Label text, offset) ->
        copyBytes text 0 bytes offset (bytesLength text)
      unsafeFreezeBytes bytes

-- | An array of 32-bit numbers.
packNumbers :: [Int] -> Bytes
packNumbers = pack . map (fromIntegral :: Int -> Word32)

pack :: forall a. Unboxed a => [a] -> Bytes
pack items = runST $ do
  bytes <- newBytes (sum (map elementSize items))
  zipWithM_ (writeBytes bytes) [0 ..] items
  unsafeFreezeBytes bytes

byte :: Int -> Word8
byte = fromIntegral
