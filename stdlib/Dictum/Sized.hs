-- | The instances that all integers of a fixed size share, written once. Such an integer is a
-- machine word, extended with its sign or with zeros, so it is computed as an 'Int' and narrowed.
module Dictum.Sized (Sized (..), Machine (..)) where

import Data.Bits
import Dictum.Base (overflow)
import Dictum.Enum
import Dictum.Ix
import Dictum.Num
import Dictum.Primitive
import Dictum.Read
import Dictum.Real

-- | What tells the sized integers apart. No method evaluates an argument of the type.
class Sized a where
  -- | The low bits of a word.
  narrow :: Int -> a
  width :: a -> Int
  hasSign :: a -> Bool
  typeName :: a -> String

-- | The type to derive a sized integer's instances via.
newtype Machine a = Machine a
  deriving (Sized)

int :: Machine a -> Int
int = retype

word :: Machine a -> Word
word = retype

-- The bits with no sign extension.
bits :: Sized a => Machine a -> Word
bits x = word x .&. unsafeShiftR maxBound (64 - width x)

instance Eq (Machine a) where
  (==) = equalWords
  (/=) = unequalWords

instance Sized a => Ord (Machine a) where
  compare a b = if a < b then LT else if a == b then EQ else GT
  a < b = if hasSign a then lessSigned a b else lessUnsigned a b
  a <= b = if hasSign a then atMostSigned a b else atMostUnsigned a b
  a > b = b < a
  a >= b = b <= a

instance Sized a => Bounded (Machine a) where
  minBound = narrow (if hasSign zero then unsafeShiftL 1 (width zero - 1) else 0)
    where zero = narrow 0 :: Machine a
  maxBound = narrow (int (minBound :: Machine a) - 1)

instance Sized a => Num (Machine a) where
  a + b = narrow (int a + int b)
  a - b = narrow (int a - int b)
  a * b = narrow (int a * int b)
  negate a = narrow (negate (int a))
  abs a = if hasSign a then narrow (abs (int a)) else a
  signum a = narrow (if hasSign a then signum (int a) else fromEnum (int a /= 0))
  fromInteger n = narrow (fromInteger n)
  fromMachineWord n = narrow (retype n)

instance Sized a => Real (Machine a) where
  toRational n = toRational (toInteger n)

instance Sized a => Integral (Machine a) where
  quot a b = if hasSign a then signedQuotient quot a b else retype (quot (word a) (word b))
  rem a b = if hasSign a then retype (rem (int a) (int b)) else retype (rem (word a) (word b))
  div a b = if hasSign a then signedQuotient div a b else quot a b
  mod a b = if hasSign a then retype (mod (int a) (int b)) else rem a b
  quotRem = withRemainder quot
  divMod = withRemainder div
  toInteger n = if isFullWord n then toInteger (word n) else toInteger (int n)
  asMachineWord n = if isFullWord n then Just (word n) else Nothing

-- The remainder is there even if the quotient overflows.
withRemainder :: (Sized n, Num n, Eq n) => (n -> n -> n) -> n -> n -> (n, n)
withRemainder divide !a b
  | hasSign b && b == -1 = (divide a b, 0)
  | otherwise = let { !q = divide a b; !r = a - q * b } in (q, r)
{-# INLINE withRemainder #-}

isFullWord :: Sized a => a -> Bool
isFullWord n = width n == 64 && not (hasSign n)

signedQuotient :: Sized a => (Int -> Int -> Int) -> Machine a -> Machine a -> Machine a
signedQuotient divide a b
  | int b == -1 && a == minBound = overflow
  | otherwise = retype (divide (int a) (int b))
{-# INLINE signedQuotient #-}

instance Sized a => Enum (Machine a) where
  succ n = if n == maxBound then enumError "succ" n "tried to take `succ' of maxBound" else n + 1
  pred n = if n == minBound then enumError "pred" n "tried to take `pred' of minBound" else n - 1
  toEnum i = if int n == i && (i >= 0 || hasSign n) then n else outsideBounds i
    where n = narrow i :: Machine a
  fromEnum n
    | isFullWord n && int n < 0 =
        enumError "fromEnum" n ("value (" ++ show n ++ ") is outside of Int's bounds")
    | otherwise = int n
  enumFrom x = wordsFromTo x maxBound
  enumFromTo x y = wordsFromTo x y
  enumFromThen x y = wordsFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromThenTo x y z = wordsFromThenTo x y z
  {-# INLINE enumFromTo #-}

enumError :: Sized a => String -> a -> String -> b
enumError method n problem =
  errorWithoutStackTrace ("Enum." ++ method ++ "{" ++ typeName n ++ "}: " ++ problem)
{-# NOINLINE enumError #-}

outsideBounds :: forall a. Sized a => Int -> Machine a
outsideBounds i =
  enumError "toEnum" (fst bounds) ("tag (" ++ show i ++ ") is outside of bounds " ++ show bounds)
  where bounds = (minBound, maxBound) :: (Machine a, Machine a)
{-# NOINLINE outsideBounds #-}

instance Sized a => Show (Machine a) where
  showsPrec precedence n = if hasSign n then showsPrec precedence (int n) else shows (word n)

instance Sized a => Read (Machine a) where
  readPrec = readIntegral
  readPlain text = fmap narrow (readPlain text)

instance Sized a => Ix (Machine a) where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = int i - int low
  inRange (low, high) i = low <= i && i <= high

instance Sized a => Bits (Machine a) where
  a .&. b = retype (int a .&. int b)
  a .|. b = retype (int a .|. int b)
  xor a b = retype (xor (int a) (int b))
  complement a = narrow (complement (int a))
  shiftL a count = narrow (shiftL (int a) count)
  shiftR a count =
    if hasSign a then retype (shiftR (int a) count) else retype (shiftR (word a) count)
  unsafeShiftL a count = narrow (unsafeShiftL (int a) count)
  unsafeShiftR a count
    | hasSign a = retype (unsafeShiftR (int a) count)
    | otherwise = retype (unsafeShiftR (word a) count)
  rotate a count =
    narrow (retype (unsafeShiftL (bits a) up .|. unsafeShiftR (bits a) (width a - up)))
    where up = count .&. (width a - 1)
  zeroBits = narrow 0
  bit i = narrow (bit i)
  testBit a i = testBit (bits a) i
  bitSizeMaybe a = Just (width a)
  isSigned = hasSign
  popCount a = popCount (bits a)

instance Sized a => FiniteBits (Machine a) where
  finiteBitSize = width
  countLeadingZeros a = countLeadingZeros (bits a) - (64 - width a)
  countTrailingZeros a = min (width a) (countTrailingZeros (word a))
