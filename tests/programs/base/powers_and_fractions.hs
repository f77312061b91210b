-- Powers with small and huge exponents, fractions with and without common factors, and results
-- that cross the edge between one digit and two.
import Control.Exception
import Data.Ratio

newtype Modular = Modular Int deriving (Show)

instance Num Modular where
  Modular a * Modular b = Modular (a * b `mod` 1000003)
  Modular a + Modular b = Modular ((a + b) `mod` 1000003)
  negate (Modular a) = Modular (negate a `mod` 1000003)
  fromInteger n = Modular (fromInteger (n `mod` 1000003))
  abs = id
  signum = const 1

edges :: [Integer]
edges = [sign * (2 ^ bits + nudge) | sign <- [1, -1], bits <- [1, 63, 64, 128, 256, 320], nudge <- [-1, 0, 1]]

checksum :: [Integer] -> Integer
checksum = foldl (\total n -> (total * 31 + n) `mod` (2 ^ 89 - 1)) 0

main :: IO ()
main = do
  print [1.1 ^ n :: Double | n <- [0 .. 12 :: Int]]
  print [Modular 5 ^ n | n <- [2 ^ 63 - 1, 2 ^ 63, 2 ^ 64 + 1, 10 ^ 40 :: Integer]]
  mapM_ (\n -> try (evaluate (2 ^ n :: Int)) >>= either (\(ErrorCall m) -> putStrLn m) print) [-1, -2 ^ 70]
  print [checksum [a `op` b | a <- edges, b <- edges] | op <- [(+), (-), (*), div, mod, quot, rem, gcd]]
  print (length [() | a <- edges, b <- edges, a - b + b == a, (a * b) `div` b == a])
  let fractions = [a % b | a <- [-6, 0, 1, 4, 2 ^ 65], b <- [-4, 1, 6, 9, 2 ^ 70]] :: [Rational]
      parts x = [numerator x, denominator x]
  print [checksum (concat [parts (x `op` y) | x <- fractions, y <- fractions]) | op <- [(+), (-), (*)]]
  print (3 % (-6) :: Ratio Int, 0 % 5 * 7 :: Ratio Int, 1 % 6 + 1 % 3 :: Ratio Int)
