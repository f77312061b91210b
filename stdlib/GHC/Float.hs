{-# LANGUAGE MagicHash #-}

-- | Floating-point numbers, with their conversions by name.
module GHC.Float
  ( Float (F#), Double (D#), Float#, Double#, Floating (..), RealFloat (..), FloatFormat (..)
  , floatToDigits, showFloat, roundTo, float2Double, double2Float
  , int2Double, int2Float, double2Int, float2Int, word2Double, word2Float
  , castWord32ToFloat, castFloatToWord32, castWord64ToDouble, castDoubleToWord64
  ) where

import Data.Word
import Dictum.Float
import Dictum.Float.Show
import Dictum.Unboxed

-- | The same number.
foreign import prim "FloatToDouble" float2Double :: Float -> Double

-- | The nearest number.
foreign import prim "DoubleToFloat" double2Float :: Double -> Float

-- | The nearest number.
foreign import prim "IntToDouble" int2Double :: Int -> Double

-- | The nearest number.
foreign import prim "IntToFloat" int2Float :: Int -> Float

-- | The whole part.
foreign import prim "DoubleToInt" double2Int :: Double -> Int

-- | The whole part.
foreign import prim "FloatToInt" float2Int :: Float -> Int

-- | The nearest number.
word2Double :: Word -> Double
word2Double = fromIntegral

-- | The nearest number.
word2Float :: Word -> Float
word2Float = fromIntegral

-- | The number with this IEEE 754 encoding.
foreign import prim "BitsToFloat" castWord32ToFloat :: Word32 -> Float

-- | The bits of the IEEE 754 encoding.
foreign import prim "FloatToBits" castFloatToWord32 :: Float -> Word32

-- | The number with this IEEE 754 encoding.
foreign import prim "BitsToDouble" castWord64ToDouble :: Word64 -> Double

-- | The bits of the IEEE 754 encoding.
foreign import prim "DoubleToBits" castDoubleToWord64 :: Double -> Word64
