-- | Addresses outside the heap.
module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, alignPtr, minusPtr
  , FunPtr, nullFunPtr, castFunPtr, castFunPtrToPtr, castPtrToFunPtr
  , IntPtr (..), ptrToIntPtr, intPtrToPtr, WordPtr (..), ptrToWordPtr, wordPtrToPtr
  ) where

import Data.Bits
import Dictum.Primitive
import Dictum.Show (intToDigit)
import Dictum.Types

instance Eq (Ptr a) where
  (==) = equalWords

instance Ord (Ptr a) where
  compare a b = compare (retype a :: Word) (retype b)

instance Show (Ptr a) where
  show address =
    "0x" ++ [intToDigit (shiftR (retype address) place .&. 15) | place <- [60, 56 .. 0]]

instance Eq (FunPtr a) where
  (==) = equalWords

instance Ord (FunPtr a) where
  compare a b = compare (castFunPtrToPtr a) (castFunPtrToPtr b)

instance Show (FunPtr a) where
  show = show . castFunPtrToPtr

-- | The address of nothing.
nullPtr :: Ptr a
nullPtr = retype (0 :: Int)

-- | The same address at another type.
castPtr :: Ptr a -> Ptr b
castPtr = retype

-- | An address moved by a number of bytes.
foreign import prim "Add" plusPtr :: Ptr a -> Int -> Ptr b

-- | The bytes from the second address to the first.
foreign import prim "Subtract" minusPtr :: Ptr a -> Ptr b -> Int

-- | The next address that is a multiple of a number.
alignPtr :: Ptr a -> Int -> Ptr a
alignPtr address size = address `plusPtr` (minusPtr nullPtr address `mod` size)

-- | The address of no function.
nullFunPtr :: FunPtr a
nullFunPtr = retype (0 :: Int)

-- | The same address at another type.
castFunPtr :: FunPtr a -> FunPtr b
castFunPtr = retype

-- | The address of a function as that of data.
castFunPtrToPtr :: FunPtr a -> Ptr b
castFunPtrToPtr = retype

-- | The address of data as that of a function.
castPtrToFunPtr :: Ptr a -> FunPtr b
castPtrToFunPtr = retype

-- | An address as a signed number.
newtype IntPtr = IntPtr Int
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read)

-- | An address as an unsigned number.
newtype WordPtr = WordPtr Word
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Show, Read)

-- | The number of an address.
ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr = retype

-- | The address with a number.
intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr = retype

-- | The number of an address.
ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr = retype

-- | The address with a number.
wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr = retype
