{-# LANGUAGE MagicHash #-}

-- | GHC's primitive operations on numbers and characters, at the types of "Dictum.Unboxed".
module GHC.Prim
  ( Int#, Word#, Char#, Double#, Float#, RealWorld, seq, coerce
    -- * Signed words
  , (+#), (-#), (*#), quotInt#, remInt#, mulIntMayOflo#, negateInt#, notI#, andI#, orI#, xorI#
  , uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL#, narrow8Int#, narrow16Int#
  , narrow32Int#, (==#), (/=#), (<#), (<=#), (>#), (>=#)
    -- * Unsigned words
  , plusWord#, minusWord#, timesWord#, quotWord#, remWord#, and#, or#, xor#, not#, byteSwap#
  , uncheckedShiftL#, uncheckedShiftRL#, popCnt#, clz#, ctz#, narrow8Word#, narrow16Word#
  , narrow32Word#, eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord#
    -- * Characters
  , eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar#
    -- * Doubles
  , (+##), (-##), (*##), (/##), (**##), negateDouble#, fabsDouble#, sqrtDouble#, expDouble#
  , expm1Double#, logDouble#, log1pDouble#, sinDouble#, cosDouble#, tanDouble#, asinDouble#
  , acosDouble#, atanDouble#, sinhDouble#, coshDouble#, tanhDouble#, asinhDouble#, acoshDouble#
  , atanhDouble#, (==##), (/=##), (<##), (<=##), (>##), (>=##)
    -- * Floats
  , plusFloat#, minusFloat#, timesFloat#, divideFloat#, powerFloat#, negateFloat#, fabsFloat#
  , sqrtFloat#, expFloat#, expm1Float#, logFloat#, log1pFloat#, sinFloat#, cosFloat#, tanFloat#
  , asinFloat#, acosFloat#, atanFloat#, sinhFloat#, coshFloat#, tanhFloat#, asinhFloat#, acoshFloat#
  , atanhFloat#, eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat#
    -- * Conversions
  , ord#, chr#, int2Word#, word2Int#, int2Double#, word2Double#, double2Int#, double2Word#
  , int2Float#, word2Float#, float2Int#, float2Word#, double2Float#, float2Double#
    -- * Constructors
  , dataToTag#, tagToEnum#
  ) where

import Data.Bits (complement)
import Dictum.Base (coerce)
import Dictum.Float
import Dictum.Memory (RealWorld)
import Dictum.Primitive
import Dictum.Unboxed

infixl 7 *#, *##, /##
infixl 6 +#, -#, +##, -##
infix 4 ==#, /=#, <#, <=#, >#, >=#, ==##, /=##, <##, <=##, >##, >=##

test :: (a -> a -> Bool) -> a -> a -> Int#
test holds = \a b -> if holds a b then 1# else 0#
{-# INLINE test #-}

-- | Arithmetic that wraps.
(+#), (-#), (*#) :: Int# -> Int# -> Int#
(+#) = coerce plusInt
(-#) = coerce minusInt
(*#) = coerce timesInt

-- | Division that rounds toward zero.
quotInt#, remInt# :: Int# -> Int# -> Int#
quotInt# = coerce (quot @Int)
remInt# = coerce (rem @Int)

-- | Other than zero if the product wraps.
mulIntMayOflo# :: Int# -> Int# -> Int#
mulIntMayOflo# = coerce (\a b -> fromEnum (timesOverflows a b))

-- | The opposite, and the complement.
negateInt#, notI# :: Int# -> Int#
negateInt# = coerce (negate @Int)
notI# = coerce (complement @Int)

-- | Operations on each bit.
andI#, orI#, xorI# :: Int# -> Int# -> Int#
andI# = coerce andInt
orI# = coerce orInt
xorI# = coerce xorInt

-- | Shifts by 0 to 63 places: left, right with the sign, and right with zeros.
uncheckedIShiftL#, uncheckedIShiftRA#, uncheckedIShiftRL# :: Int# -> Int# -> Int#
uncheckedIShiftL# = coerce shiftLeftInt
uncheckedIShiftRA# = coerce shiftRightInt
uncheckedIShiftRL# = coerce shiftRightUnsigned

-- | The low bits, extended with their sign.
narrow8Int#, narrow16Int#, narrow32Int# :: Int# -> Int#
narrow8Int# = retype signExtend8
narrow16Int# = retype signExtend16
narrow32Int# = retype signExtend32

-- | Each comparison gives 1 or 0.
(==#), (/=#), (<#), (<=#), (>#), (>=#) :: Int# -> Int# -> Int#
(==#) = test (==)
(/=#) = test (/=)
(<#) = test (<)
(<=#) = test (<=)
(>#) = test (>)
(>=#) = test (>=)

-- | Arithmetic that wraps.
plusWord#, minusWord#, timesWord# :: Word# -> Word# -> Word#
plusWord# = coerce ((+) @Word)
minusWord# = coerce ((-) @Word)
timesWord# = coerce ((*) @Word)

-- | Division.
quotWord#, remWord# :: Word# -> Word# -> Word#
quotWord# = coerce (quot @Word)
remWord# = coerce (rem @Word)

-- | Operations on each bit.
and#, or#, xor# :: Word# -> Word# -> Word#
and# = retype andInt
or# = retype orInt
xor# = retype xorInt

-- | The complement, and the bytes in reverse.
not#, byteSwap# :: Word# -> Word#
not# = retype notI#
byteSwap# = retype byteSwapInt

-- | Shifts by 0 to 63 places.
uncheckedShiftL#, uncheckedShiftRL# :: Word# -> Int# -> Word#
uncheckedShiftL# = retype shiftLeftInt
uncheckedShiftRL# = retype shiftRightUnsigned

-- | The number of bits set, of leading zeros, and of trailing zeros.
popCnt#, clz#, ctz# :: Word# -> Word#
popCnt# = retype popCountInt
clz# = retype leadingZerosInt
ctz# = retype trailingZerosInt

-- | The low bits.
narrow8Word#, narrow16Word#, narrow32Word# :: Word# -> Word#
narrow8Word# = and# 0xFF##
narrow16Word# = and# 0xFFFF##
narrow32Word# = and# 0xFFFFFFFF##

-- | Each comparison gives 1 or 0.
eqWord#, neWord#, ltWord#, leWord#, gtWord#, geWord# :: Word# -> Word# -> Int#
eqWord# = test (==)
neWord# = test (/=)
ltWord# = test (<)
leWord# = test (<=)
gtWord# = test (>)
geWord# = test (>=)

-- | Each comparison gives 1 or 0.
eqChar#, neChar#, ltChar#, leChar#, gtChar#, geChar# :: Char# -> Char# -> Int#
eqChar# = test (==)
neChar# = test (/=)
ltChar# = test (<)
leChar# = test (<=)
gtChar# = test (>)
geChar# = test (>=)

-- | Arithmetic and powers.
(+##), (-##), (*##), (/##), (**##) :: Double# -> Double# -> Double#
(+##) = coerce ((+) @Double)
(-##) = coerce ((-) @Double)
(*##) = coerce ((*) @Double)
(/##) = coerce ((/) @Double)
(**##) = coerce ((**) @Double)

-- | The opposite, the magnitude and the square root.
negateDouble#, fabsDouble#, sqrtDouble# :: Double# -> Double#
negateDouble# = coerce (negate @Double)
fabsDouble# = coerce (abs @Double)
sqrtDouble# = coerce (sqrt @Double)

-- | Exponentials and logarithms.
expDouble#, expm1Double#, logDouble#, log1pDouble# :: Double# -> Double#
expDouble# = coerce (exp @Double)
expm1Double# = coerce (expm1 @Double)
logDouble# = coerce (log @Double)
log1pDouble# = coerce (log1p @Double)

-- | Trigonometry.
sinDouble#, cosDouble#, tanDouble#, asinDouble#, acosDouble#, atanDouble# :: Double# -> Double#
sinDouble# = coerce (sin @Double)
cosDouble# = coerce (cos @Double)
tanDouble# = coerce (tan @Double)
asinDouble# = coerce (asin @Double)
acosDouble# = coerce (acos @Double)
atanDouble# = coerce (atan @Double)

-- | Hyperbolic functions.
sinhDouble#, coshDouble#, tanhDouble#, asinhDouble#, acoshDouble#, atanhDouble#
  :: Double# -> Double#
sinhDouble# = coerce (sinh @Double)
coshDouble# = coerce (cosh @Double)
tanhDouble# = coerce (tanh @Double)
asinhDouble# = coerce (asinh @Double)
acoshDouble# = coerce (acosh @Double)
atanhDouble# = coerce (atanh @Double)

-- | Each comparison gives 1 or 0.
(==##), (/=##), (<##), (<=##), (>##), (>=##) :: Double# -> Double# -> Int#
(==##) = test (==)
(/=##) = test (/=)
(<##) = test (<)
(<=##) = test (<=)
(>##) = test (>)
(>=##) = test (>=)

-- | Arithmetic and powers.
plusFloat#, minusFloat#, timesFloat#, divideFloat#, powerFloat# :: Float# -> Float# -> Float#
plusFloat# = coerce ((+) @Float)
minusFloat# = coerce ((-) @Float)
timesFloat# = coerce ((*) @Float)
divideFloat# = coerce ((/) @Float)
powerFloat# = coerce ((**) @Float)

-- | The opposite, the magnitude and the square root.
negateFloat#, fabsFloat#, sqrtFloat# :: Float# -> Float#
negateFloat# = coerce (negate @Float)
fabsFloat# = coerce (abs @Float)
sqrtFloat# = coerce (sqrt @Float)

-- | Exponentials and logarithms.
expFloat#, expm1Float#, logFloat#, log1pFloat# :: Float# -> Float#
expFloat# = coerce (exp @Float)
expm1Float# = coerce (expm1 @Float)
logFloat# = coerce (log @Float)
log1pFloat# = coerce (log1p @Float)

-- | Trigonometry.
sinFloat#, cosFloat#, tanFloat#, asinFloat#, acosFloat#, atanFloat# :: Float# -> Float#
sinFloat# = coerce (sin @Float)
cosFloat# = coerce (cos @Float)
tanFloat# = coerce (tan @Float)
asinFloat# = coerce (asin @Float)
acosFloat# = coerce (acos @Float)
atanFloat# = coerce (atan @Float)

-- | Hyperbolic functions.
sinhFloat#, coshFloat#, tanhFloat#, asinhFloat#, acoshFloat#, atanhFloat# :: Float# -> Float#
sinhFloat# = coerce (sinh @Float)
coshFloat# = coerce (cosh @Float)
tanhFloat# = coerce (tanh @Float)
asinhFloat# = coerce (asinh @Float)
acoshFloat# = coerce (acosh @Float)
atanhFloat# = coerce (atanh @Float)

-- | Each comparison gives 1 or 0.
eqFloat#, neFloat#, ltFloat#, leFloat#, gtFloat#, geFloat# :: Float# -> Float# -> Int#
eqFloat# = test (==)
neFloat# = test (/=)
ltFloat# = test (<)
leFloat# = test (<=)
gtFloat# = test (>)
geFloat# = test (>=)

-- | A character's code point.
ord# :: Char# -> Int#
ord# = retype

-- | The character with a code point, which is not checked.
chr# :: Int# -> Char#
chr# = retype

-- | The same bits.
int2Word# :: Int# -> Word#
int2Word# = retype

-- | The same bits.
word2Int# :: Word# -> Int#
word2Int# = retype

-- | The nearest number.
int2Double# :: Int# -> Double#
int2Double# = coerce intToDouble

-- | The nearest number.
word2Double# :: Word# -> Double#
word2Double# = coerce (fromIntegral @Word @Double)

-- | The whole part.
double2Int# :: Double# -> Int#
double2Int# = coerce doubleToInt

-- | The whole part.
double2Word# :: Double# -> Word#
double2Word# = coerce (truncate @Double @Word)

-- | The nearest number.
int2Float# :: Int# -> Float#
int2Float# = coerce intToFloat

-- | The nearest number.
word2Float# :: Word# -> Float#
word2Float# = coerce (fromIntegral @Word @Float)

-- | The whole part.
float2Int# :: Float# -> Int#
float2Int# = coerce floatToInt

-- | The whole part.
float2Word# :: Float# -> Word#
float2Word# = coerce (truncate @Float @Word)

-- | The nearest number.
double2Float# :: Double# -> Float#
double2Float# = coerce doubleToFloat

-- | The same number.
float2Double# :: Float# -> Double#
float2Double# = coerce floatToDouble

-- | The place of a value's constructor in its type, from 0.
dataToTag# :: a -> Int#
dataToTag# = Int# . constructorTag

-- | The constructor at a place in an enumeration. Neither is checked.
tagToEnum# :: Int# -> a
tagToEnum# = fromConstructorTag . coerce
