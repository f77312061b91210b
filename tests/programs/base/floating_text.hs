-- Floating-point numbers to and from text, their rounding, and their conversions.
import Data.Complex
import Data.Fixed
import GHC.Float
import Numeric
import Text.Printf
import Text.Read (readMaybe)

samples :: [Double]
samples = [0, -0, 0.05, 0.1, 0.5, 1, 1.5, 2.5, 9.995, 99.5, 123.456, 1e7, 12345678.9, 1e23, 5e-324, -2.75, 1 / 0]

main :: IO ()
main = do
  print (samples, map double2Float samples, Just (-0.0 :: Double), 0 / 0 :: Double)
  print [2 ^^ e :: Double | e <- [-1074, -1022, -44, 52, 53, 54, 100, 1023 :: Int]]
  print [2 ^^ e :: Float | e <- [-149, -126, 23, 24, 25, 100 :: Int]]
  mapM_ putStrLn [unwords [f d x "" | x <- samples, x == 0 || abs x > 1e-9] | f <- [showEFloat, showFFloat, showGFloat, showFFloatAlt], d <- [Nothing, Just 0, Just 2]]
  putStrLn (unwords [showHFloat x "" | x <- take 14 samples])
  print (floatToDigits 2 (0.625 :: Double), floatToDigits 16 (255.5 :: Float), floatToDigits 10 (1234.5 :: Double))
  print (map readMaybe ["1", "-1.5", " 2e3 ", "1e400", "1e-400", "0x1F", "1.", ".5", "NaN", "(3.25)", "0.1234567890123456789", "-0"] :: [Maybe Double])
  print (all (\x -> read (show x) == x) [1.1 ^^ e :: Double | e <- [-7000, -6900 .. 7000 :: Int]])
  print [(truncate x, round x, ceiling x, floor x) :: (Int, Int, Int, Integer) | x <- [-2.5, -1.5, -0.2, 0.5, 1.5, 2.5, 4503599627370497 :: Double]]
  print (round (1e30 :: Double) :: Integer, properFraction (-3.75 :: Float) :: (Int, Float), toRational (0.75 :: Float))
  print (map decodeFloat samples, significand (8 :: Double), exponent (8 :: Double), scaleFloat 10000 (1 :: Double))
  print [atan2 y x | y <- [-1, -0, 0, 1 :: Double], x <- [-1, -0, 0, 1]]
  print ([0.1, 0.2 .. 0.5 :: Double], [1 .. 3.5 :: Float], [3, 2 .. 0.6 :: Double])
  print (castDoubleToWord64 1, castWord32ToFloat 0x3FC00000, fromRational (1 / 3) :: Float, 1.1 ^ (13 :: Int) :: Double)
  let z = 1.5 :+ (-2) :: Complex Double
  mapM_ (\f -> print (f z)) [(* z), recip, sqrt, exp, log, sin, tan, tanh, asin, acos, atan, asinh, acosh, atanh, signum, (** z)]
  print (3.14159 :: Centi, -1.5 :: Milli, 2 / 3 :: Deci, 5.5 `mod'` (2 :: Double), read "1.239" :: Centi, showFixed True (2.5 :: Micro))
  mapM_ (\format -> putStrLn (unwords [printf format x | x <- samples, x == 0 || abs x > 1e-9])) ["%f", "%.2f", "%8.1f|", "%-8.0f|", "%+08.2f", "%e", "%.3E", "%g", "%.2g", "%v"]
  mapM_ (\format -> putStrLn (unwords [printf format n | n <- [0, 7, -7, 255 :: Int]])) ["%d", "%5d|", "%-5d|", "%05d", "%+d", "% d", "%.3d", "%x", "%#X", "%#o", "%b", "%hhx", "%u"]
  printf "%s|%5s|%-5s|%.2s|%c|%*d|%%\n" "a" "b" "c" "def" 'g' (4 :: Int) (5 :: Int)
