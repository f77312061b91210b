{-# LANGUAGE NoImplicitPrelude #-}

-- | The compiler's primitive operations on words and actions, at ordinary boxed types.
module Dictum.Primitive
  ( -- * Control
    Raised, returnIO, bindIO, runIO, evaluate, raise, retype, unsafeCoerce, samePointer
  , constructorTag, fromConstructorTag
    -- * Words
  , plusInt, minusInt, timesInt, timesHighWord, quotInt, remInt, quotWord, remWord, plusOverflows
  , minusOverflows, timesOverflows, andInt, orInt, xorInt, shiftLeftInt, shiftRightInt
  , shiftRightUnsigned, popCountInt, leadingZerosInt, trailingZerosInt, byteSwapInt, signExtend8
  , signExtend16, signExtend32, equalWords, unequalWords, lessSigned, atMostSigned, lessUnsigned
  , atMostUnsigned
    -- * Bytes
  , byteCount, byteAt, wordAtOffset
  ) where

import Dictum.Types

-- | A @SomeException@, for the modules that come before that type.
data Raised

-- | An action that does nothing.
foreign import prim "returnIO" returnIO :: a -> IO a

-- | One action after another.
foreign import prim "bindIO" bindIO :: IO a -> (a -> IO b) -> IO b

-- | An action's result, as if it had no effect.
foreign import prim "runIO" runIO :: IO a -> a

-- | Evaluates a value at this point in the order of effects.
foreign import prim "evaluate" evaluate :: a -> IO a

-- | Throws from pure code.
foreign import prim "Raise" raise :: Raised -> a

-- | The same machine word at another type, such as a 'Char' as an 'Int'.
foreign import prim "identity" retype :: a -> b

-- | The same value at any other type. Nothing checks that this makes sense.
foreign import prim "unsafeCoerce" unsafeCoerce :: a -> b

-- | Whether two values are one object in the heap.
foreign import prim "SamePointer" samePointer :: a -> a -> Bool

-- | The place of a value's constructor in its type, from 0.
foreign import prim "Tag" constructorTag :: a -> Int

-- | The constructor without fields that has this tag.
foreign import prim "FromTag" fromConstructorTag :: Int -> a

-- | The sum, which wraps.
foreign import prim "Add" plusInt :: Int -> Int -> Int

-- | The difference, which wraps.
foreign import prim "Subtract" minusInt :: Int -> Int -> Int

-- | The product, which wraps.
foreign import prim "Multiply" timesInt :: Int -> Int -> Int

-- | The upper half of the 128-bit product.
foreign import prim "MultiplyHighUnsigned" timesHighWord :: Word -> Word -> Word

-- | The quotient. The caller rules out a zero divisor and overflow.
foreign import prim "Quot" quotInt :: Int -> Int -> Int

-- | The remainder. The caller rules out a zero divisor and overflow.
foreign import prim "Rem" remInt :: Int -> Int -> Int

-- | The quotient. The caller rules out a zero divisor.
foreign import prim "QuotUnsigned" quotWord :: Word -> Word -> Word

-- | The remainder. The caller rules out a zero divisor.
foreign import prim "RemUnsigned" remWord :: Word -> Word -> Word

-- | Whether the sum wraps.
foreign import prim "AddOverflows" plusOverflows :: Int -> Int -> Bool

-- | Whether the difference wraps.
foreign import prim "SubtractOverflows" minusOverflows :: Int -> Int -> Bool

-- | Whether the product wraps.
foreign import prim "MultiplyOverflows" timesOverflows :: Int -> Int -> Bool

-- | The bits set in both.
foreign import prim "And" andInt :: Int -> Int -> Int

-- | The bits set in either.
foreign import prim "Or" orInt :: Int -> Int -> Int

-- | The bits set in just one.
foreign import prim "Xor" xorInt :: Int -> Int -> Int

-- | A shift by a count modulo 64.
foreign import prim "ShiftLeft" shiftLeftInt :: Int -> Int -> Int

-- | A shift by a count modulo 64, which copies the sign.
foreign import prim "ShiftRight" shiftRightInt :: Int -> Int -> Int

-- | A shift by a count modulo 64, which brings in zeros.
foreign import prim "ShiftRightUnsigned" shiftRightUnsigned :: Int -> Int -> Int

-- | The number of bits set.
foreign import prim "PopCount" popCountInt :: Int -> Int

-- | The number of zeros above the highest bit set.
foreign import prim "LeadingZeros" leadingZerosInt :: Int -> Int

-- | The number of zeros below the lowest bit set.
foreign import prim "TrailingZeros" trailingZerosInt :: Int -> Int

-- | The bytes in reverse.
foreign import prim "ByteSwap" byteSwapInt :: Int -> Int

-- | The low 8 bits.
foreign import prim "SignExtend8" signExtend8 :: Int -> Int8

-- | The low 16 bits.
foreign import prim "SignExtend16" signExtend16 :: Int -> Int16

-- | The low 32 bits.
foreign import prim "SignExtend32" signExtend32 :: Int -> Int32

-- | Equality of any type that is a machine word.
foreign import prim "Equal" equalWords :: a -> a -> Bool

-- | Inequality of any type that is a machine word.
foreign import prim "NotEqual" unequalWords :: a -> a -> Bool

-- | Order of machine words with a sign.
foreign import prim "Less" lessSigned :: a -> a -> Bool

-- | Order of machine words with a sign.
foreign import prim "LessOrEqual" atMostSigned :: a -> a -> Bool

-- | Order of machine words without a sign.
foreign import prim "LessUnsigned" lessUnsigned :: a -> a -> Bool

-- | Order of machine words without a sign.
foreign import prim "LessOrEqualUnsigned" atMostUnsigned :: a -> a -> Bool

-- | The length in bytes.
foreign import prim "BytesLength" byteCount :: Bytes -> Int

-- | The byte at an offset, which is not checked.
foreign import prim "Index8" byteAt :: Bytes -> Int -> Int

-- | The word at an offset in bytes, which is not checked.
foreign import prim "Index64" wordAtOffset :: Bytes -> Int -> Int
