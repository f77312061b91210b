{-# LANGUAGE DerivingVia #-}

-- | Unsigned integers of fixed sizes. Their arithmetic wraps.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import Dictum.Ix
import Dictum.Primitive
import Dictum.Sized
import Dictum.Types

-- | The bytes in reverse.
byteSwap16 :: Word16 -> Word16
byteSwap16 = reverseBytes

-- | The bytes in reverse.
byteSwap32 :: Word32 -> Word32
byteSwap32 = reverseBytes

-- | The bytes in reverse.
byteSwap64 :: Word64 -> Word64
byteSwap64 = reverseBytes

-- | The bits in reverse.
bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseBits

-- | The bits in reverse.
bitReverse16 :: Word16 -> Word16
bitReverse16 = reverseBits

-- | The bits in reverse.
bitReverse32 :: Word32 -> Word32
bitReverse32 = reverseBits

-- | The bits in reverse.
bitReverse64 :: Word64 -> Word64
bitReverse64 = reverseBits

reverseBytes :: Sized a => a -> a
reverseBytes n = narrow (shiftRightUnsigned (byteSwapInt (retype n)) (64 - width n))

reverseBits :: Sized a => a -> a
reverseBits n = reverseBytes (narrow (inEachByte (retype n)))
  where
    inEachByte = swap 4 0x0F0F0F0F0F0F0F0F . swap 2 0x3333333333333333 . swap 1 0x5555555555555555
    swap :: Int -> Int -> Int -> Int
    swap distance mask x = unsafeShiftL (x .&. mask) distance .|. (unsafeShiftR x distance .&. mask)

instance Sized Word8 where
  narrow = retype . andInt 0xFF
  width _ = 8
  hasSign _ = False
  typeName _ = "Word8"

deriving via Machine Word8 instance Eq Word8
deriving via Machine Word8 instance Ord Word8
deriving via Machine Word8 instance Bounded Word8
deriving via Machine Word8 instance Num Word8
deriving via Machine Word8 instance Real Word8
deriving via Machine Word8 instance Integral Word8
deriving via Machine Word8 instance Enum Word8
deriving via Machine Word8 instance Show Word8
deriving via Machine Word8 instance Read Word8
deriving via Machine Word8 instance Ix Word8
deriving via Machine Word8 instance Bits Word8
deriving via Machine Word8 instance FiniteBits Word8

instance Sized Word16 where
  narrow = retype . andInt 0xFFFF
  width _ = 16
  hasSign _ = False
  typeName _ = "Word16"

deriving via Machine Word16 instance Eq Word16
deriving via Machine Word16 instance Ord Word16
deriving via Machine Word16 instance Bounded Word16
deriving via Machine Word16 instance Num Word16
deriving via Machine Word16 instance Real Word16
deriving via Machine Word16 instance Integral Word16
deriving via Machine Word16 instance Enum Word16
deriving via Machine Word16 instance Show Word16
deriving via Machine Word16 instance Read Word16
deriving via Machine Word16 instance Ix Word16
deriving via Machine Word16 instance Bits Word16
deriving via Machine Word16 instance FiniteBits Word16

instance Sized Word32 where
  narrow = retype . andInt 0xFFFFFFFF
  width _ = 32
  hasSign _ = False
  typeName _ = "Word32"

deriving via Machine Word32 instance Eq Word32
deriving via Machine Word32 instance Ord Word32
deriving via Machine Word32 instance Bounded Word32
deriving via Machine Word32 instance Num Word32
deriving via Machine Word32 instance Real Word32
deriving via Machine Word32 instance Integral Word32
deriving via Machine Word32 instance Enum Word32
deriving via Machine Word32 instance Show Word32
deriving via Machine Word32 instance Read Word32
deriving via Machine Word32 instance Ix Word32
deriving via Machine Word32 instance Bits Word32
deriving via Machine Word32 instance FiniteBits Word32

instance Sized Word64 where
  narrow = retype
  width _ = 64
  hasSign _ = False
  typeName _ = "Word64"

deriving via Machine Word64 instance Eq Word64
deriving via Machine Word64 instance Ord Word64
deriving via Machine Word64 instance Bounded Word64
deriving via Machine Word64 instance Num Word64
deriving via Machine Word64 instance Real Word64
deriving via Machine Word64 instance Integral Word64
deriving via Machine Word64 instance Enum Word64
deriving via Machine Word64 instance Show Word64
deriving via Machine Word64 instance Read Word64
deriving via Machine Word64 instance Ix Word64
deriving via Machine Word64 instance Bits Word64
deriving via Machine Word64 instance FiniteBits Word64
