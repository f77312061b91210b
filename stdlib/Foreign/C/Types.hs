{-# LANGUAGE DerivingStrategies #-}

-- | C's types, as they are on 64-bit Linux.
module Foreign.C.Types
  ( CChar (..), CSChar (..), CUChar (..), CShort (..), CUShort (..), CInt (..), CUInt (..)
  , CLong (..), CULong (..), CLLong (..), CULLong (..), CPtrdiff (..), CSize (..), CWchar (..)
  , CSigAtomic (..), CBool (..), CIntPtr (..), CUIntPtr (..), CIntMax (..), CUIntMax (..)
  , CClock (..), CTime (..), CUSeconds (..), CSUSeconds (..), CFloat (..), CDouble (..), CFile
  , CFpos, CJmpBuf
  ) where

import Data.Bits
import Data.Int
import Data.Word
import Foreign.Storable

-- | C's @char@.
newtype CChar = CChar Int8
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @signed char@.
newtype CSChar = CSChar Int8
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @unsigned char@.
newtype CUChar = CUChar Word8
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @short@.
newtype CShort = CShort Int16
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @unsigned short@.
newtype CUShort = CUShort Word16
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @int@.
newtype CInt = CInt Int32
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @unsigned int@.
newtype CUInt = CUInt Word32
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @long@.
newtype CLong = CLong Int64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @unsigned long@.
newtype CULong = CULong Word64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @long long@.
newtype CLLong = CLLong Int64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @unsigned long long@.
newtype CULLong = CULLong Word64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @ptrdiff_t@.
newtype CPtrdiff = CPtrdiff Int64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @size_t@.
newtype CSize = CSize Word64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @wchar_t@.
newtype CWchar = CWchar Int32
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @sig_atomic_t@.
newtype CSigAtomic = CSigAtomic Int32
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @bool@.
newtype CBool = CBool Word8
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @intptr_t@.
newtype CIntPtr = CIntPtr Int64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @uintptr_t@.
newtype CUIntPtr = CUIntPtr Word64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @intmax_t@.
newtype CIntMax = CIntMax Int64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @uintmax_t@.
newtype CUIntMax = CUIntMax Word64
  deriving newtype
    (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read, Storable)

-- | C's @clock_t@.
newtype CClock = CClock Int64
  deriving newtype (Eq, Ord, Enum, Num, Real, Show, Read, Storable)

-- | C's @time_t@.
newtype CTime = CTime Int64
  deriving newtype (Eq, Ord, Enum, Num, Real, Show, Read, Storable)

-- | C's @useconds_t@.
newtype CUSeconds = CUSeconds Word32
  deriving newtype (Eq, Ord, Enum, Num, Real, Show, Read, Storable)

-- | C's @suseconds_t@.
newtype CSUSeconds = CSUSeconds Int64
  deriving newtype (Eq, Ord, Enum, Num, Real, Show, Read, Storable)

-- | C's @float@.
newtype CFloat = CFloat Float
  deriving newtype
    (Eq, Ord, Enum, Num, Real, Fractional, RealFrac, Floating, RealFloat, Show, Read, Storable)

-- | C's @double@.
newtype CDouble = CDouble Double
  deriving newtype
    (Eq, Ord, Enum, Num, Real, Fractional, RealFrac, Floating, RealFloat, Show, Read, Storable)

-- | C's @FILE@, which is only ever pointed to.
data CFile

-- | C's @fpos_t@, which is only ever pointed to.
data CFpos

-- | C's @jmp_buf@, which is only ever pointed to.
data CJmpBuf
