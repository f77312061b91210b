{-# OPTIONS_GHC -w #-}
-- Literals at known and at overloaded types agree, however large or small they are.
import Data.Int
import Data.Word
import Numeric.Natural

tenth, tiny, huge :: Fractional a => a
tenth = 0.1
tiny = 2.5e-500
huge = 1e500

large :: Num a => a
large = 123456789012345678901234567890

main :: IO ()
main = do
  print (300 :: Word8, 200 :: Int8, 18446744073709551617 :: Int, 4294967295 :: Int32)
  print (large :: Integer, large :: Word16, -340282366920938463463374607431768211456 :: Integer)
  print (9223372036854775807 :: Integer, 9223372036854775808 :: Natural)
  print (0.1 :: Double, tenth :: Double, 0.1 :: Float, tenth :: Float, tenth :: Rational)
  print (12.50e1 :: Rational, 0.0 :: Rational, 1e3 :: Rational, 16777217 :: Float)
  print (1e500 :: Double, huge :: Double, 2.5e-500 :: Double, tiny * huge :: Rational)
  print ("\0a\1114111\55296é", map fromEnum "\57343€", '\xffff')
