{-# LANGUAGE NoImplicitPrelude #-}

-- | Arithmetic on 'Integer'. The case of two 'Small' numbers is inlined, and the rest call the
-- runtime: see Note [Calling the runtime].
module Dictum.Integer
  ( -- * Conversions
    integerFromDigits, integerToInt, wordToInteger, encodeDouble, decimalBytes
    -- * Arithmetic
  , equalIntegers, plusInteger, minusInteger, timesInteger, negateInteger, absInteger, signOfInteger
    -- * Division, by anything but zero
  , quotInteger, remInteger, quotRemInteger, divInteger, modInteger, divModInteger, gcdInteger
  , divInt, modInt
    -- * Bits, as in two's complement
  , andInteger, orInteger, xorInteger, shiftLeftInteger, shiftRightInteger
  , testBitInteger, popCountInteger, bitLength
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Primitive
import Dictum.Types

instance Eq Integer where
  Small a == Small b = a == b
  a == b = compareLarge a b == zero
  {-# INLINE (==) #-}

-- | Equality, for literal patterns.
equalIntegers :: Integer -> Integer -> Bool
equalIntegers a b = a == b

instance Ord Integer where
  compare = relate compare
  (<) = relate (<)
  (<=) = relate (<=)
  (>) = relate (>)
  (>=) = relate (>=)

instance Eq Natural where
  Natural a == Natural b = a == b

instance Ord Natural where
  compare (Natural a) (Natural b) = compare a b
  Natural a < Natural b = a < b
  Natural a <= Natural b = a <= b
  Natural a > Natural b = a > b
  Natural a >= Natural b = a >= b

relate :: (Int -> Int -> r) -> Integer -> Integer -> r
relate relation = \a b -> case a of
  Small x | Small y <- b -> relation x y
  _ -> relation (compareLarge a b) zero
{-# INLINE relate #-}

-- Below, at or above zero as the first number is below, at or above the second.
compareLarge :: Integer -> Integer -> Int
compareLarge (Positive a) (Positive b) = compareMagnitudes a b
compareLarge (Negative a) (Negative b) = compareMagnitudes b a
compareLarge (Positive _) _ = one
compareLarge (Negative _) _ = minusOne
compareLarge (Small _) (Positive _) = minusOne
compareLarge (Small _) (Negative _) = one
compareLarge (Small a) (Small b) = minusInt (constructorTag (compare a b)) 1
{-# NOINLINE compareLarge #-}

compareMagnitudes :: Bytes -> Bytes -> Int
compareMagnitudes a b
  | byteCount a /= byteCount b = minusInt (byteCount a) (byteCount b)
  | otherwise = from (minusInt (byteCount a) 8)
  where
    from :: Int -> Int
    from i
      | i < zero = zero
      | wordAtOffset a i == wordAtOffset b i = from (minusInt i 8)
      | lessUnsigned (wordAtOffset a i) (wordAtOffset b i) = minusOne
      | otherwise = one

zero, one, minusOne, lowestInt :: Int
zero = 0
one = 1
minusOne = minusInt 0 1
lowestInt = shiftLeftInt 1 63

-- | A large literal, from whether it is negative and its digits.
integerFromDigits :: Bool -> Bytes -> Integer
integerFromDigits negative digits
  | byteCount digits == zero = Small 0
  | byteCount digits == (8 :: Int) = fromOneDigit negative (wordAtOffset digits 0) digits
  | negative = Negative digits
  | otherwise = Positive digits

fromOneDigit :: Bool -> Int -> Bytes -> Integer
fromOneDigit negative digit digits
  | negative = if atMostUnsigned digit lowestInt then Small (minusInt 0 digit) else Negative digits
  | otherwise = if digit >= zero then Small digit else Positive digits

-- | The low 64 bits.
integerToInt :: Integer -> Int
integerToInt (Small n) = n
integerToInt (Positive digits) = wordAtOffset digits 0
integerToInt (Negative digits) = minusInt 0 (wordAtOffset digits 0)
{-# INLINE integerToInt #-}

-- | The same number.
wordToInteger :: Word -> Integer
wordToInteger word = if n >= zero then Small n else positiveDigit n
  where
    n :: Int
    n = retype word
{-# INLINE wordToInteger #-}

positiveDigit :: Int -> Integer
positiveDigit digit = runIO (newBytes 8 `bindIO` \digits ->
  writeDigit digits 0 digit `bindIO` \_ -> returnIO $! Positive digits)
{-# NOINLINE positiveDigit #-}

-- | The sum.
plusInteger :: Integer -> Integer -> Integer
plusInteger (Small a) (Small b) | not (plusOverflows a b) = Small (plusInt a b)
plusInteger a b = plusLarge a b
{-# INLINE plusInteger #-}

-- | The difference.
minusInteger :: Integer -> Integer -> Integer
minusInteger (Small a) (Small b) | not (minusOverflows a b) = Small (minusInt a b)
minusInteger a b = minusLarge a b
{-# INLINE minusInteger #-}

-- | The product.
timesInteger :: Integer -> Integer -> Integer
timesInteger (Small a) (Small b) | not (timesOverflows a b) = Small (timesInt a b)
timesInteger a b = timesLarge a b
{-# INLINE timesInteger #-}

plusLarge, minusLarge, timesLarge :: Integer -> Integer -> Integer
plusLarge a b = binary runtimeAdd (oneLonger a b) a b
minusLarge a b = binary runtimeSubtract (oneLonger a b) a b
timesLarge a b = binary runtimeMultiply (plusInt (digitCount a) (digitCount b)) a b
{-# NOINLINE plusLarge #-}
{-# NOINLINE minusLarge #-}
{-# NOINLINE timesLarge #-}

-- | The opposite.
negateInteger :: Integer -> Integer
negateInteger (Small n) | n /= lowestInt = Small (minusInt 0 n)
negateInteger n = negateLarge n
{-# INLINE negateInteger #-}

negateLarge :: Integer -> Integer
negateLarge (Small n) = positiveDigit n
negateLarge (Positive digits) = integerFromDigits True digits
negateLarge (Negative digits) = Positive digits
{-# NOINLINE negateLarge #-}

-- | The magnitude.
absInteger :: Integer -> Integer
absInteger n = if isNegative n then negateInteger n else n

-- | -1, 0 or 1.
signOfInteger :: Integer -> Int
signOfInteger (Small n) = if n < zero then minusOne else if n == zero then zero else one
signOfInteger (Positive _) = one
signOfInteger (Negative _) = minusOne

isNegative :: Integer -> Bool
isNegative n = lead n < zero

-- | The quotient rounded down. The caller rules out a zero divisor and overflow.
divInt :: Int -> Int -> Int
divInt a b
  | b > zero = divByPositive a b
  | a > zero = minusInt (quotInt (minusInt a 1) b) 1
  | otherwise = quotInt a b
{-# INLINE divInt #-}

-- | What 'divInt' leaves. The caller rules out a zero divisor and overflow.
modInt :: Int -> Int -> Int
modInt a b
  | b > zero = modByPositive a b
  | remainder > zero = plusInt remainder b
  | otherwise = remainder
  where remainder = remInt a b
{-# INLINE modInt #-}

unsigned :: (Word -> Word -> Word) -> Int -> Int -> Int
unsigned operation a b = retype (operation (retype a) (retype b))
{-# INLINE unsigned #-}

foreign import prim "Divide" divByPositive :: Int -> Int -> Int
foreign import prim "Modulo" modByPositive :: Int -> Int -> Int

-- | The quotient rounded toward zero.
quotInteger :: Integer -> Integer -> Integer
quotInteger (Small a) (Small b) | b /= minusOne = Small (quotInt a b)
quotInteger a b = quotLarge a b
{-# INLINE quotInteger #-}

-- | What 'quotInteger' leaves.
remInteger :: Integer -> Integer -> Integer
remInteger (Small a) (Small b) | b /= minusOne = Small (remInt a b)
remInteger a b = remLarge a b
{-# INLINE remInteger #-}

-- | The quotient rounded down.
divInteger :: Integer -> Integer -> Integer
divInteger (Small a) (Small b) | b > zero = Small (divInt a b)
divInteger a b = divLarge a b
{-# INLINE divInteger #-}

-- | What 'divInteger' leaves.
modInteger :: Integer -> Integer -> Integer
modInteger (Small a) (Small b) | b > zero = Small (modInt a b)
modInteger a b = modLarge a b
{-# INLINE modInteger #-}

quotLarge, remLarge, divLarge, modLarge :: Integer -> Integer -> Integer
quotLarge a b = binary runtimeQuotient (quotientRoom a b) a b
remLarge a b = binary runtimeRemainder (digitCount b) a b
divLarge a b = if isNegative a == isNegative b then quotInteger a b else fst (divModInteger a b)
modLarge a b = if hasOppositeSign remainder b then plusInteger remainder b else remainder
  where remainder = remInteger a b
{-# NOINLINE quotLarge #-}
{-# NOINLINE remLarge #-}
{-# NOINLINE divLarge #-}
{-# NOINLINE modLarge #-}

hasOppositeSign :: Integer -> Integer -> Bool
hasOppositeSign a b = timesInt (signOfInteger a) (signOfInteger b) < zero

quotientRoom :: Integer -> Integer -> Int
quotientRoom a b = plusInt 1 (max zero (minusInt (digitCount a) (digitCount b)))

-- | 'quotInteger' and 'remInteger' at once.
quotRemInteger :: Integer -> Integer -> (Integer, Integer)
quotRemInteger (Small a) (Small b) | b /= minusOne =
  let !quotient = quotInt a b in smallPair quotient (minusInt a (timesInt quotient b))
quotRemInteger a b = quotRemLarge a b

-- | 'divInteger' and 'modInteger' at once.
divModInteger :: Integer -> Integer -> (Integer, Integer)
divModInteger (Small a) (Small b) | b > zero =
  let !quotient = divInt a b in smallPair quotient (minusInt a (timesInt quotient b))
divModInteger a b = case quotRemInteger a b of
  (quotient, remainder)
    | hasOppositeSign remainder b ->
        let !lower = minusInteger quotient (Small 1)
            !left = plusInteger remainder b
         in (lower, left)
    | otherwise -> (quotient, remainder)

smallPair :: Int -> Int -> (Integer, Integer)
smallPair !a !b = (Small a, Small b)

quotRemLarge :: Integer -> Integer -> (Integer, Integer)
quotRemLarge a b = runIO $
  newDigits (quotientRoom a b) `bindIO` \quotientDigits ->
  newDigits (digitCount b) `bindIO` \remainderDigits ->
  (runtimeDivide quotientDigits (quotientRoom a b) remainderDigits `pass` a `pass` b) `bindIO` \_ ->
  trim (isNegative a /= isNegative b) quotientDigits `bindIO` \quotient ->
  trim (isNegative a) remainderDigits `bindIO` \remainder ->
  returnIO (quotient, remainder)
  where
    trim :: Bool -> Bytes -> IO Integer
    trim negative digits =
      runtimeLength digits (shiftRightInt (byteCount digits) 3) `bindIO` \count ->
      finish digits (if negative then minusInt 0 count else count)
{-# NOINLINE quotRemLarge #-}

-- | The greatest common divisor, which is never negative.
gcdInteger :: Integer -> Integer -> Integer
gcdInteger (Small a) (Small b) = wordToInteger (retype (gcdUnsigned (magnitude a) (magnitude b)))
gcdInteger a b@(Small n)
  | n == zero = absInteger a
  | n == one = b
  | otherwise = gcdInteger b (remLarge a b)
gcdInteger a@(Small _) b = gcdInteger b a
gcdInteger a b = binary runtimeGcd (min (digitCount a) (digitCount b)) a b

gcdUnsigned :: Int -> Int -> Int
gcdUnsigned a b
  | b == zero = a
  | b == one = one
  | otherwise = gcdUnsigned b (unsigned remWord a b)

magnitude :: Int -> Int
magnitude n = if n < zero then minusInt 0 n else n

-- | The bits set in both.
andInteger :: Integer -> Integer -> Integer
andInteger (Small a) (Small b) = Small (andInt a b)
andInteger a@(Small n) b | n >= zero = andInteger a (Small (integerToInt b))
andInteger a b@(Small n) | n >= zero = andInteger (Small (integerToInt a)) b
andInteger a b = binary runtimeAnd (oneLonger a b) a b

-- | The bits set in either.
orInteger :: Integer -> Integer -> Integer
orInteger (Small a) (Small b) = Small (orInt a b)
orInteger a b = binary runtimeOr (oneLonger a b) a b

-- | The bits set in just one.
xorInteger :: Integer -> Integer -> Integer
xorInteger (Small a) (Small b) = Small (xorInt a b)
xorInteger a b = binary runtimeXor (oneLonger a b) a b

-- | Multiplies by a power of two. The count is not negative.
shiftLeftInteger :: Integer -> Int -> Integer
shiftLeftInteger (Small n) count
  | n == zero || count < minusInt (leadingZerosInt (magnitude n)) 1 = Small (shiftLeftInt n count)
shiftLeftInteger n count = binary runtimeShiftLeft room n (Small count)
  where room = plusInt (digitCount n) (plusInt 1 (shiftRightInt count 6))

-- | Divides by a power of two, rounding down. The count is not negative.
shiftRightInteger :: Integer -> Int -> Integer
shiftRightInteger (Small n) count = Small (shiftRightInt n (min count (63 :: Int)))
shiftRightInteger n count = binary runtimeShiftRight room n (Small count)
  where room = plusInt 1 (max zero (minusInt (digitCount n) (shiftRightInt count 6)))

-- | Whether a bit is set. Its place is not negative.
testBitInteger :: Integer -> Int -> Bool
testBitInteger (Positive digits) i =
  shiftRightInt i 3 < byteCount digits
    && andInt (shiftRightInt (byteAt digits (shiftRightInt i 3)) (andInt i 7)) 1 == one
testBitInteger n i = andInt (integerToInt (shiftRightInteger n i)) 1 == one

-- | The number of bits set in the magnitude, with the number's sign.
popCountInteger :: Integer -> Int
popCountInteger (Small n) = timesInt (signOfInteger (Small n)) (popCountInt (magnitude n))
popCountInteger n = timesInt (lead n) (from 0 0)
  where
    from :: Int -> Int -> Int
    from i !total
      | i == byteCount (digitsOf n) = total
      | otherwise = from (plusInt i 8) (plusInt total (popCountInt (wordAtOffset (digitsOf n) i)))

-- | The number of bits in the magnitude.
bitLength :: Integer -> Int
bitLength (Small n) = minusInt 64 (leadingZerosInt (magnitude n))
bitLength n = minusInt (timesInt size 8) (leadingZerosInt (wordAtOffset digits (minusInt size 8)))
  where
    digits = digitsOf n
    size = byteCount digits

-- | A number times a power of two.
encodeDouble :: Integer -> Int -> Double
encodeDouble n power = runtimeEncode power `pass` n

-- | The number in decimal, as ASCII.
decimalBytes :: Integer -> Bytes
decimalBytes n = runIO $
  newBytes room `bindIO` \text ->
  (runtimeDecimal text room `pass` n) `bindIO` \size ->
  shrinkBytes text size `bindIO` \_ -> returnIO text
  where room = plusInt 1 (timesInt 20 (digitCount n))

-- Note [Calling the runtime]
--
-- The runtime never allocates in the heap. The caller makes room for the longest possible result,
-- the runtime fills it and returns the count of digits, negated for a negative number, and 'finish'
-- gives back the rest. An operand is three arguments: a small number, anything and 0; or a sign,
-- the digits and their count.

type Operand r = Int -> Bytes -> Int -> r

type Operation = Bytes -> Int -> Operand (Operand (IO Int))

pass :: Operand r -> Integer -> r
pass call n = call (lead n) (digitsOf n) (shiftRightInt (byteCount (digitsOf n)) 3)
{-# INLINE pass #-}

lead :: Integer -> Int
lead (Small n) = n
lead (Positive _) = one
lead (Negative _) = minusOne

digitsOf :: Integer -> Bytes
digitsOf (Small _) = noDigits
digitsOf (Positive digits) = digits
digitsOf (Negative digits) = digits

noDigits :: Bytes
noDigits = runIO (newBytes 0)
{-# NOINLINE noDigits #-}

digitCount :: Integer -> Int
digitCount (Small _) = one
digitCount (Positive digits) = shiftRightInt (byteCount digits) 3
digitCount (Negative digits) = shiftRightInt (byteCount digits) 3

oneLonger :: Integer -> Integer -> Int
oneLonger a b = plusInt 1 (max (digitCount a) (digitCount b))

binary :: Operation -> Int -> Integer -> Integer -> Integer
binary operation !room !a !b = runIO $
  newDigits room `bindIO` \digits ->
  (operation digits room `pass` a `pass` b) `bindIO` finish digits
{-# INLINE binary #-}

newDigits :: Int -> IO Bytes
newDigits count = newBytes (timesInt 8 count)

finish :: Bytes -> Int -> IO Integer
finish digits count
  | count > one = shrinkBytes digits (timesInt 8 count) `bindIO` \_ -> returnIO $! Positive digits
  | count < minusOne =
      shrinkBytes digits (timesInt 8 (minusInt 0 count)) `bindIO` \_ -> returnIO $! Negative digits
  | count == zero = returnIO (Small 0)
  | otherwise =
      shrinkBytes digits 8 `bindIO` \_ ->
      readDigit digits 0 `bindIO` \digit -> returnIO $! fromOneDigit (count < zero) digit digits
{-# INLINE finish #-}

foreign import prim "NewBytes" newBytes :: Int -> IO Bytes
foreign import prim "ShrinkBytes" shrinkBytes :: Bytes -> Int -> IO ()
foreign import prim "Read64" readDigit :: Bytes -> Int -> IO Int
foreign import prim "Write64" writeDigit :: Bytes -> Int -> Int -> IO ()

foreign import ccall "dictum_integer_add" runtimeAdd :: Operation
foreign import ccall "dictum_integer_subtract" runtimeSubtract :: Operation
foreign import ccall "dictum_integer_multiply" runtimeMultiply :: Operation
foreign import ccall "dictum_integer_quotient" runtimeQuotient :: Operation
foreign import ccall "dictum_integer_remainder" runtimeRemainder :: Operation
foreign import ccall "dictum_integer_gcd" runtimeGcd :: Operation
foreign import ccall "dictum_integer_and" runtimeAnd :: Operation
foreign import ccall "dictum_integer_or" runtimeOr :: Operation
foreign import ccall "dictum_integer_xor" runtimeXor :: Operation
foreign import ccall "dictum_integer_shift_left" runtimeShiftLeft :: Operation
foreign import ccall "dictum_integer_shift_right" runtimeShiftRight :: Operation
foreign import ccall "dictum_integer_divide"
  runtimeDivide :: Bytes -> Int -> Bytes -> Operand (Operand (IO ()))
foreign import ccall "dictum_integer_length" runtimeLength :: Bytes -> Int -> IO Int
foreign import ccall "dictum_integer_encode" runtimeEncode :: Int -> Operand Double
foreign import ccall "dictum_integer_decimal" runtimeDecimal :: Bytes -> Int -> Operand (IO Int)
