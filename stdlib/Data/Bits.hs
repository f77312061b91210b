-- | Numbers as strings of bits.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
  , oneBits, (.^.), (.<<.), (.>>.), (!<<.), (!>>.)
  ) where

import Dictum.Base (overflow)
import Dictum.Integer
import Dictum.Primitive
import Dictum.Types (Natural (..))

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 8 .<<., .>>., !<<., !>>.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

-- | Types with bits, numbered from 0 at the least significant.
class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL, unsafeShiftL, shiftR, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  popCount :: a -> Int
  shift x count = if count >= 0 then shiftL x count else shiftR x (negate count)
  rotate x count = if count >= 0 then rotateL x count else rotateR x (negate count)
  zeroBits = clearBit (bit 0) 0
  setBit x i = x .|. bit i
  clearBit x i = x .&. complement (bit i)
  complementBit x i = x `xor` bit i
  bitSize x = maybe (errorWithoutStackTrace "bitSize is undefined") id (bitSizeMaybe x)
  shiftL = shift
  shiftR x count = shift x (negate count)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotateL = rotate
  rotateR x count = rotate x (negate count)
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | (shiftL, shiftR)),
              (rotate | (rotateL, rotateR)), bitSizeMaybe, isSigned, testBit, bit, popCount #-}

-- | Types with a fixed number of bits.
class Bits a => FiniteBits a where
  finiteBitSize :: a -> Int
  countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])
  {-# MINIMAL finiteBitSize #-}

-- | Every bit set.
oneBits :: FiniteBits a => a
oneBits = complement zeroBits

-- | 'xor' as an operator.
(.^.) :: Bits a => a -> a -> a
(.^.) = xor

-- | 'shiftL', 'shiftR', 'unsafeShiftL' and 'unsafeShiftR' as operators.
(.<<.), (.>>.), (!<<.), (!>>.) :: Bits a => a -> Int -> a
(.<<.) = shiftL
(.>>.) = shiftR
(!<<.) = unsafeShiftL
(!>>.) = unsafeShiftR

-- | A 'bit' for a number.
bitDefault :: (Bits a, Num a) => Int -> a
bitDefault i = 1 `shiftL` i

-- | A 'testBit' for a number.
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x i = x .&. bit i /= 0

-- | A 'popCount' for a number.
popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = go 0
  where go !count x = if x == 0 then count else go (count + 1) (x .&. (x - 1))

-- | The same number at another type, if it fits.
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = if (x >= 0 || isSigned y) && toInteger y == toInteger x then Just y else Nothing
  where y = fromIntegral x

-- A shift of a word: the usual result, or the one for a count of 64 or more.
checkedShift :: Int -> a -> a -> a
checkedShift count usual beyond
  | lessUnsigned count 64 = usual
  | count < 0 = overflow
  | otherwise = beyond
{-# INLINE checkedShift #-}

instance Bits Int where
  (.&.) = andInt
  (.|.) = orInt
  xor = xorInt
  complement x = xorInt x (-1)
  shiftL !x count = checkedShift count (shiftLeftInt x count) 0
  shiftR !x count = checkedShift count (shiftRightInt x count) (shiftRightInt x 63)
  unsafeShiftL = shiftLeftInt
  unsafeShiftR = shiftRightInt
  rotate x count = shiftLeftInt x count .|. shiftRightUnsigned x (negate count)
  zeroBits = 0
  bit i = 1 `shiftL` i
  testBit x i = x .&. bit i /= 0
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  popCount = popCountInt

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros = leadingZerosInt
  countTrailingZeros = trailingZerosInt

instance Bits Word where
  a .&. b = retype (andInt (retype a) (retype b))
  a .|. b = retype (orInt (retype a) (retype b))
  xor a b = retype (xorInt (retype a) (retype b))
  complement x = xor x maxBound
  shiftL !x count = checkedShift count (unsafeShiftL x count) 0
  shiftR !x count = checkedShift count (unsafeShiftR x count) 0
  unsafeShiftL x count = retype (shiftLeftInt (retype x) count)
  unsafeShiftR x count = retype (shiftRightUnsigned (retype x) count)
  rotate x count = unsafeShiftL x count .|. unsafeShiftR x (negate count)
  zeroBits = 0
  bit i = 1 `shiftL` i
  testBit x i = x .&. bit i /= 0
  bitSizeMaybe _ = Just 64
  isSigned _ = False
  popCount x = popCountInt (retype x)

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros x = leadingZerosInt (retype x)
  countTrailingZeros x = trailingZerosInt (retype x)

instance Bits Integer where
  (.&.) = andInteger
  (.|.) = orInteger
  xor = xorInteger
  complement n = negate n - 1
  shiftL n count = if count < 0 then overflow else shiftLeftInteger n count
  shiftR n count = if count < 0 then overflow else shiftRightInteger n count
  rotate = shift
  zeroBits = 0
  bit i = 1 `shiftL` i
  testBit n i = i >= 0 && testBitInteger n i
  bitSizeMaybe _ = Nothing
  isSigned _ = True
  popCount = popCountInteger

instance Bits Natural where
  Natural a .&. Natural b = Natural (a .&. b)
  Natural a .|. Natural b = Natural (a .|. b)
  xor (Natural a) (Natural b) = Natural (xor a b)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shift (Natural n) count = Natural (shift n count)
  rotate = shift
  zeroBits = 0
  bit i = Natural (bit i)
  clearBit (Natural n) i = Natural (clearBit n i)
  testBit (Natural n) = testBit n
  bitSizeMaybe _ = Nothing
  isSigned _ = False
  popCount (Natural n) = popCount n

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift = testBit
  rotate x _ = x
  bit i = i == 0
  testBit x i = x && i == 0
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount = fromEnum

instance FiniteBits Bool where
  finiteBitSize _ = 1
