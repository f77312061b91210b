{-# LANGUAGE TypeFamilies #-}

-- | Stretches of a byte array that hold unboxed elements: the memory of unboxed vectors, texts and
-- byte strings.
module Dictum.Vector.Packed (Slice (..), MSlice (..)) where

import Data.Kind (Type)
import Data.Word ()
import Dictum.Memory hiding (Box (..))
import Dictum.Vector.Class
import Dictum.Vector.MutableClass qualified as M

-- | An offset and a length, counted in elements, and the array.
data Slice (a :: Type) = Slice !Int !Int !Bytes

-- | The mutable form of a 'Slice'.
data MSlice s (a :: Type) = MSlice !Int !Int !(MutableBytes s)

type instance Mutable Slice = MSlice

instance Unboxed a => M.MVector MSlice a where
  basicLength (MSlice _ count _) = count
  basicUnsafeSlice i count (MSlice offset _ bytes) = MSlice (offset + i) count bytes
  basicOverlaps (MSlice i m a) (MSlice j n b) = a == b && i < j + n && j < i + m
  basicUnsafeNew count
    | count < 0 || count > maxBound `quot` 8 =
        errorWithoutStackTrace ("invalid length " ++ show count)
    | otherwise =
        newBytes (count * elementSize (undefined :: a)) >>= \bytes -> pure $! MSlice 0 count bytes
  basicInitialize (MSlice offset count bytes) = fillBytes bytes (offset * width) (count * width) 0
    where
      width = elementSize (undefined :: a)
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MSlice offset _ bytes) i = readBytes bytes (offset + i)
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MSlice offset _ bytes) i x = writeBytes bytes (offset + i) x
  basicUnsafeCopy (MSlice j _ to) (MSlice i count from) =
    copyMutableBytes from (i * width) to (j * width) (count * width)
    where
      width = elementSize (undefined :: a)
  basicUnsafeMove = M.basicUnsafeCopy

instance Unboxed a => Vector Slice a where
  basicUnsafeFreeze (MSlice offset count bytes) =
    unsafeFreezeBytes bytes >>= \frozen -> pure $! Slice offset count frozen
  basicUnsafeThaw (Slice offset count bytes) =
    unsafeThawBytes bytes >>= \thawed -> pure $! MSlice offset count thawed
  basicLength (Slice _ count _) = count
  basicUnsafeSlice i count (Slice offset _ bytes) = Slice (offset + i) count bytes
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (Slice offset _ bytes) i = Box $! indexBytes bytes (offset + i)
  elemseq _ = seq
