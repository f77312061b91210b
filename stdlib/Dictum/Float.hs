{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes of floating-point numbers, and their instances for 'Double' and 'Float'.
module Dictum.Float
  ( Floating (..), RealFloat (..), doubleToRational, roundRatio
  , doubleToFloat, floatToDouble, intToDouble, intToFloat, doubleToInt, floatToInt
  , doubleToBits, floatToBits, bitsToDouble, bitsToFloat
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Enum
import Dictum.Integer
import Dictum.Num
import Dictum.Primitive
import Dictum.Real
import Dictum.Types

infixr 8 **

-- | Numbers with roots, logarithms and trigonometry.
class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt :: a -> a
  (**), logBase :: a -> a -> a
  sin, cos, tan, asin, acos, atan :: a -> a
  sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  sqrt x = x ** fromRational (1 :% 2)
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}

-- | Numbers that are a whole significand times a power of a radix.
class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of (m, e) -> if m == 0 then 0 else e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat k x
    | k == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of (m, e) -> encodeFloat m (e + max (-limit) (min limit k))
    where limit = case floatRange x of (low, high) -> high - low + 4 * floatDigits x
  atan2 y x
    | x > 0 = atan (y / x)
    | isNaN x || isNaN y = x + y
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y > 0 = if x == 0 then pi / 2 else pi + atan (y / x)
    | otherwise = if x < 0 || isNegativeZero x then pi else y
  {-# MINIMAL floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat,
              isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE #-}

-- | The exact value of a finite number.
doubleToRational :: Double -> Rational
doubleToRational x = binaryRational (decodeFloat x)

binaryRational :: (Integer, Int) -> Rational
binaryRational (m, e)
  | e >= 0 = shiftLeftInteger m e :% 1
  | otherwise = shiftRightInteger m common :% shiftLeftInteger 1 (negate e - common)
  where common = min (negate e) (trailingZerosInt (integerToInt m))

-- | The nearest number to a fraction, ties to even, given the bits of the significand and the
-- exponent of the least positive number. The fraction need not be in lowest terms.
roundRatio :: Int -> Int -> Integer -> Integer -> Double
roundRatio precision lowest top bottom
  | bottom == 0 = intToDouble (signOfInteger top) / 0
  | top < 0 = negate (roundRatio precision lowest (negate top) bottom)
  | otherwise = at (max lowest (bitLength top - bitLength bottom - precision))
  where
    at :: Int -> Double
    at scale
      | bitLength quotient > precision = at (scale + 1)
      | otherwise = encodeDouble (if roundsUp then quotient + 1 else quotient) scale
      where
        divisor = shiftLeftInteger bottom (max 0 scale)
        (quotient, remainder) = quotRem (shiftLeftInteger top (max 0 (negate scale))) divisor
        roundsUp = case compare (remainder + remainder) divisor of
          LT -> False
          EQ -> odd quotient
          GT -> True
{-# NOINLINE roundRatio #-}

-- The significand, shifted up if it is denormal, and the exponent, from the bits of a number with
-- this many bits of fraction and of exponent.
decodeBits :: Int -> Int -> Int -> (Integer, Int)
decodeBits fractionWidth exponentWidth bits
  | biased /= 0 = result (fraction + hidden) (biased - bias)
  | fraction == 0 = (0, 0)
  | otherwise = result (shiftLeftInt fraction shortfall) (1 - bias - shortfall)
  where
    hidden = shiftLeftInt 1 fractionWidth
    fraction = andInt bits (hidden - 1)
    biased = andInt (shiftRightInt bits fractionWidth) (shiftLeftInt 1 exponentWidth - 1)
    bias = shiftLeftInt 1 (exponentWidth - 1) - 1 + fractionWidth
    shortfall = leadingZerosInt fraction - leadingZerosInt hidden
    result !m !e
      | shiftRightUnsigned bits (fractionWidth + exponentWidth) == 0 = (Small m, e)
      | otherwise = (Small (negate m), e)

-- Rounds through an 'Int' where the number fits one. Any larger number is whole already.
roundWith :: Num b => (Double -> Int) -> Double -> b
roundWith toInt x
  | abs x < 4611686018427387904 = fromInteger (Small (toInt x))
  | otherwise = fromInteger (wholeValue x)
{-# INLINE roundWith #-}

wholeValue :: Double -> Integer
wholeValue x = case decodeFloat x of (m, e) -> shiftLeftInteger m e
{-# NOINLINE wholeValue #-}

floorToInt, ceilingToInt, roundToInt :: Double -> Int
floorToInt x = let n = doubleToInt x in if x < intToDouble n then n - 1 else n
ceilingToInt x = let n = doubleToInt x in if x > intToDouble n then n + 1 else n
-- Adding 1.5 * 2^52 leaves no bits for the fraction, so the processor rounds it away.
roundToInt x
  | abs x < 2251799813685248 = doubleToInt ((x + 6755399441055744) - 6755399441055744)
  | otherwise = doubleToInt (nearestWhole x)

foreign import ccall "rint" nearestWhole :: Double -> Double

-- Halving keeps the lowest bit, so that a word above the range of 'Int' rounds as it should.
wordToFloating :: Num a => (Int -> a) -> Word -> a
wordToFloating convert word
  | n >= 0 = convert n
  | otherwise = let half = convert (orInt (shiftRightUnsigned n 1) (andInt n 1)) in half + half
  where n = retype word :: Int
{-# INLINE wordToFloating #-}

instance Num Double where
  (+) = plusDouble
  (-) = minusDouble
  (*) = timesDouble
  negate = negateDouble
  abs = absDouble
  signum x = if x > 0 then 1 else if x < 0 then -1 else x
  fromInteger (Small n) = intToDouble n
  fromInteger n = encodeDouble n 0
  fromMachineWord = wordToFloating intToDouble
  {-# INLINE fromInteger #-}

instance Real Double where
  toRational x = binaryRational (decodeFloat x)
  asDouble x = Just x

instance Fractional Double where
  (/) = divideDouble
  fromRational (Small a :% Small b)
    | atMostUnsigned (orInt (abs a) b) 0x20000000000000 = intToDouble a / intToDouble b
  fromRational (a :% b) = roundRatio 53 (-1074) a b
  fromMachineDouble x = x
  {-# INLINE fromRational #-}

instance RealFrac Double where
  properFraction x
    | abs x < 4611686018427387904 = let n = doubleToInt x in (fromIntegral n, x - intToDouble n + 0)
    | otherwise = (fromInteger (wholeValue x), 0)
  truncate x = roundWith doubleToInt x
  round x = roundWith roundToInt x
  ceiling x = roundWith ceilingToInt x
  floor x = roundWith floorToInt x

instance Floating Double where
  pi = bitsToDouble 0x400921FB54442D18
  sqrt = sqrtDouble
  (**) = powDouble
  exp = expDouble
  log = logDouble
  sin = sinDouble
  cos = cosDouble
  tan = tanDouble
  asin = asinDouble
  acos = acosDouble
  atan = atanDouble
  sinh = sinhDouble
  cosh = coshDouble
  tanh = tanhDouble
  asinh = asinhDouble
  acosh = acoshDouble
  atanh = atanhDouble
  log1p = log1pDouble
  expm1 = expm1Double
  log1pexp x = if x <= 18 then log1p (exp x) else if x <= 100 then x + exp (negate x) else x
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat x = decodeBits 52 11 (doubleToBits x)
  encodeFloat m e = encodeDouble m e
  isNaN x = x /= x
  isInfinite x = abs x == bitsToDouble 0x7FF0000000000000
  isDenormalized x = x /= 0 && abs x < bitsToDouble 0x0010000000000000
  isNegativeZero x = x == 0 && doubleToBits x /= 0
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = intToDouble
  fromEnum = truncate
  enumFrom x = numericEnumFrom x
  enumFromThen x y = numericEnumFromThen x y
  enumFromTo x y = numericEnumFromTo x y
  enumFromThenTo x y z = numericEnumFromThenTo x y z
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

instance Num Float where
  (+) = plusFloat
  (-) = minusFloat
  (*) = timesFloat
  negate = negateFloat
  abs = absFloat
  signum x = if x > 0 then 1 else if x < 0 then -1 else x
  fromInteger (Small n) = intToFloat n
  fromInteger n = doubleToFloat (encodeDouble n 0)
  fromMachineWord = wordToFloating intToFloat
  {-# INLINE fromInteger #-}

instance Real Float where
  toRational x = binaryRational (decodeFloat x)
  asDouble x = Just (floatToDouble x)

instance Fractional Float where
  (/) = divideFloat
  fromRational (Small a :% Small b)
    | atMostUnsigned (orInt (abs a) b) 0x1000000 = intToFloat a / intToFloat b
  fromRational (a :% b) = doubleToFloat (roundRatio 24 (-149) a b)
  fromMachineDouble x = doubleToFloat x
  {-# INLINE fromRational #-}

instance RealFrac Float where
  properFraction x
    | abs x < 4611686018427387904 = let n = floatToInt x in (fromIntegral n, x - intToFloat n + 0)
    | otherwise = (fromInteger (wholeValue (floatToDouble x)), 0)
  truncate x = roundWith doubleToInt (floatToDouble x)
  round x = roundWith roundToInt (floatToDouble x)
  ceiling x = roundWith ceilingToInt (floatToDouble x)
  floor x = roundWith floorToInt (floatToDouble x)

instance Floating Float where
  pi = bitsToFloat 0x40490FDB
  sqrt = sqrtFloat
  (**) = powFloat
  exp = expFloat
  log = logFloat
  sin = sinFloat
  cos = cosFloat
  tan = tanFloat
  asin = asinFloat
  acos = acosFloat
  atan = atanFloat
  sinh = sinhFloat
  cosh = coshFloat
  tanh = tanhFloat
  asinh = asinhFloat
  acosh = acoshFloat
  atanh = atanhFloat
  log1p = log1pFloat
  expm1 = expm1Float
  log1pexp x = if x <= 18 then log1p (exp x) else if x <= 100 then x + exp (negate x) else x
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = decodeBits 23 8 (floatToBits x)
  encodeFloat m e = doubleToFloat (encodeDouble m e)
  isNaN x = x /= x
  isInfinite x = abs x == bitsToFloat 0x7F800000
  isDenormalized x = x /= 0 && abs x < bitsToFloat 0x00800000
  isNegativeZero x = x == 0 && floatToBits x /= 0
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = intToFloat
  fromEnum = truncate
  enumFrom x = numericEnumFrom x
  enumFromThen x y = numericEnumFromThen x y
  enumFromTo x y = numericEnumFromTo x y
  enumFromThenTo x y z = numericEnumFromThenTo x y z
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

-- | The nearest 'Double'.
foreign import prim "IntToDouble" intToDouble :: Int -> Double

-- | The whole part, or the nearest 'Int' to it.
foreign import prim "DoubleToInt" doubleToInt :: Double -> Int

-- | The bits of the IEEE 754 encoding.
foreign import prim "DoubleToBits" doubleToBits :: Double -> Int

-- | The number with this IEEE 754 encoding.
foreign import prim "BitsToDouble" bitsToDouble :: Int -> Double

-- | The nearest number of the other precision.
foreign import prim "DoubleToFloat" doubleToFloat :: Double -> Float

foreign import prim "AddDouble" plusDouble :: Double -> Double -> Double
foreign import prim "SubtractDouble" minusDouble :: Double -> Double -> Double
foreign import prim "MultiplyDouble" timesDouble :: Double -> Double -> Double
foreign import prim "DivideDouble" divideDouble :: Double -> Double -> Double
foreign import prim "NegateDouble" negateDouble :: Double -> Double
foreign import prim "AbsDouble" absDouble :: Double -> Double
foreign import prim "SqrtDouble" sqrtDouble :: Double -> Double
foreign import ccall "pow" powDouble :: Double -> Double -> Double
foreign import ccall "exp" expDouble :: Double -> Double
foreign import ccall "log" logDouble :: Double -> Double
foreign import ccall "sin" sinDouble :: Double -> Double
foreign import ccall "cos" cosDouble :: Double -> Double
foreign import ccall "tan" tanDouble :: Double -> Double
foreign import ccall "asin" asinDouble :: Double -> Double
foreign import ccall "acos" acosDouble :: Double -> Double
foreign import ccall "atan" atanDouble :: Double -> Double
foreign import ccall "sinh" sinhDouble :: Double -> Double
foreign import ccall "cosh" coshDouble :: Double -> Double
foreign import ccall "tanh" tanhDouble :: Double -> Double
foreign import ccall "asinh" asinhDouble :: Double -> Double
foreign import ccall "acosh" acoshDouble :: Double -> Double
foreign import ccall "atanh" atanhDouble :: Double -> Double
foreign import ccall "log1p" log1pDouble :: Double -> Double
foreign import ccall "expm1" expm1Double :: Double -> Double

-- | The nearest 'Float'.
foreign import prim "IntToFloat" intToFloat :: Int -> Float

-- | The whole part, or the nearest 'Int' to it.
foreign import prim "FloatToInt" floatToInt :: Float -> Int

-- | The bits of the IEEE 754 encoding.
foreign import prim "FloatToBits" floatToBits :: Float -> Int

-- | The number with this IEEE 754 encoding.
foreign import prim "BitsToFloat" bitsToFloat :: Int -> Float

-- | The nearest number of the other precision.
foreign import prim "FloatToDouble" floatToDouble :: Float -> Double

foreign import prim "AddFloat" plusFloat :: Float -> Float -> Float
foreign import prim "SubtractFloat" minusFloat :: Float -> Float -> Float
foreign import prim "MultiplyFloat" timesFloat :: Float -> Float -> Float
foreign import prim "DivideFloat" divideFloat :: Float -> Float -> Float
foreign import prim "NegateFloat" negateFloat :: Float -> Float
foreign import prim "AbsFloat" absFloat :: Float -> Float
foreign import prim "SqrtFloat" sqrtFloat :: Float -> Float
foreign import ccall "powf" powFloat :: Float -> Float -> Float
foreign import ccall "expf" expFloat :: Float -> Float
foreign import ccall "logf" logFloat :: Float -> Float
foreign import ccall "sinf" sinFloat :: Float -> Float
foreign import ccall "cosf" cosFloat :: Float -> Float
foreign import ccall "tanf" tanFloat :: Float -> Float
foreign import ccall "asinf" asinFloat :: Float -> Float
foreign import ccall "acosf" acosFloat :: Float -> Float
foreign import ccall "atanf" atanFloat :: Float -> Float
foreign import ccall "sinhf" sinhFloat :: Float -> Float
foreign import ccall "coshf" coshFloat :: Float -> Float
foreign import ccall "tanhf" tanhFloat :: Float -> Float
foreign import ccall "asinhf" asinhFloat :: Float -> Float
foreign import ccall "acoshf" acoshFloat :: Float -> Float
foreign import ccall "atanhf" atanhFloat :: Float -> Float
foreign import ccall "log1pf" log1pFloat :: Float -> Float
foreign import ccall "expm1f" expm1Float :: Float -> Float
