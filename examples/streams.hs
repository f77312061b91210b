-- Endless lists, of which only the part that is looked at is ever computed.

-- Each prime is found by dividing by the primes before it.
primes :: [Int]
primes = 2 : filter isPrime [3, 5 ..]
  where
    isPrime n = all (\p -> n `mod` p /= 0) (takeWhile (\p -> p * p <= n) primes)

fibonacci :: [Integer]
fibonacci = 0 : 1 : zipWith (+) fibonacci (drop 1 fibonacci)

-- The numbers with no prime factor but 2, 3 and 5, in order.
hamming :: [Integer]
hamming = 1 : foldr1 merge [map (* factor) hamming | factor <- [2, 3, 5]]
  where
    merge xs@(x : xs') ys@(y : ys') = case compare x y of
      LT -> x : merge xs' ys
      EQ -> x : merge xs' ys'
      GT -> y : merge xs ys'
    merge xs ys = xs ++ ys

main :: IO ()
main = do
  print (take 10 primes, primes !! 9999)
  print (take 10 fibonacci, fibonacci !! 200)
  print (take 10 hamming, hamming !! 99999)
