-- Every operation on whole numbers, at the edges where a small number becomes a large one.
import Control.Exception
import Data.Bits
import Data.Int
import Data.List (foldl')
import Data.Ratio
import Data.Word
import Numeric
import Numeric.Natural

edges :: [Integer]
edges = [s * (2 ^ e + d) | e <- [0, 31, 62, 63, 64, 127, 128, 200 :: Int], d <- [-1, 0, 1], s <- [1, -1]]

digest :: Show a => [a] -> Int
digest = foldl' (\hash c -> hash * 31 + fromEnum c) 7 . concatMap show

attempt :: Show a => a -> IO ()
attempt x = try (evaluate (length (show x))) >>= putStrLn . either describe (const (show x))
  where describe e = takeWhile (/= '\n') (show (e :: SomeException))

sized :: (Integral a, FiniteBits a, Bounded a, Show a, Read a) => a -> IO ()
sized zero = do
  let values = zero : minBound : maxBound : map fromInteger [1, -1, 2, -7, 100, 1234567890123]
      pairs = [(a, b) | a <- values, b <- values]
  print (minBound `asTypeOf` zero, maxBound `asTypeOf` zero, finiteBitSize zero, isSigned zero)
  print (digest [(a + b, a - b, a * b, compare a b, a .&. b, xor a b) | (a, b) <- pairs])
  print (digest [(quotRem a b, divMod a b, a `div` b, a `rem` b) | (a, b) <- pairs, b /= 0, b /= -1])
  print (digest [(shiftL a n, shiftR a n, rotateL a n, rotateR a n, testBit a n) | a <- values, n <- [0, 1, 7, 33, 64]])
  print [(popCount a, countLeadingZeros a, countTrailingZeros a) | a <- values]
  print (map toInteger values, map (read . show) values == values)
  print (take 3 [maxBound - 1 `asTypeOf` zero ..], take 4 [minBound + 2, minBound + 1 `asTypeOf` zero ..])
  attempt (succ (maxBound `asTypeOf` zero))
  attempt (minBound `div` (zero - 1))
  attempt (snd (minBound `quotRem` (zero - 1)))
  attempt (1 `mod` zero)

main :: IO ()
main = do
  let pairs = [(a, b) | a <- edges, b <- edges]
      divisions = filter ((/= 0) . snd) pairs
  mapM_ (\f -> print (digest (map (uncurry f) pairs))) [(+), (-), (*), gcd, lcm, (.&.), (.|.), xor, max]
  mapM_ (\f -> print (digest (map (uncurry f) divisions))) [quot, rem, div, mod]
  mapM_ (\f -> print (digest (map (uncurry f) divisions))) [quotRem, divMod]
  print (digest [(negate a, abs a, signum a, complement a, popCount a) | a <- edges])
  print (digest [(shiftL a n, shiftR a n, testBit a n) | a <- edges, n <- [0, 1, 63, 64, 65, 300]])
  print (digest [(fromInteger a :: Int, fromInteger a :: Word8, fromInteger a :: Double) | a <- edges])
  print (map (read . show) edges == edges, digest [divMod (3 ^ (5000 :: Int)) (7 ^ (1200 :: Int) :: Integer)])
  print (digest [(a % b + b % 6, a % b * (4 % b), round (a % b) :: Integer) | (a, b) <- divisions])
  print (digest [(n `quotRem` d, n `mod` d) | e <- [1000, 1070, 1130 :: Int], let n = 2 ^ e - 1 :: Integer, d <- [1, -3, 2 ^ (61 :: Int) - 1, 2 ^ (63 :: Int)]])
  print (showHex (2 ^ (70 :: Int) :: Integer) "", readHex "ffz" :: [(Int, String)], Just (-(2 ^ (70 :: Int)) :: Integer))
  sized (0 :: Int) >> sized (0 :: Int8) >> sized (0 :: Int32) >> sized (0 :: Int64)
  sized (0 :: Word) >> sized (0 :: Word8) >> sized (0 :: Word16) >> sized (0 :: Word64)
  print (fromIntegral (maxBound :: Word64) :: Int, fromIntegral (-1 :: Int8) :: Word32, byteSwap32 0x01020304)
  print (toIntegralSized (300 :: Int) :: Maybe Word8, toIntegralSized (-1 :: Int) :: Maybe Int8)
  attempt (3 - 4 :: Natural)
  attempt (toEnum 300 :: Word8)
  attempt (2 ^ (-1 :: Int) :: Int)
  attempt (1 % 0 :: Rational)
  attempt (minBound `mod` (-1 :: Int))
  print [approxRational x 0.001 | x <- [pi, -0.3333, 0, 2.5 :: Double]]
