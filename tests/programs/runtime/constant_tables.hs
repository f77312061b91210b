-- At -O2 a constant table in a `where` is made once. One that depends on an argument is not.
import Control.Monad
import Data.Array.ST
import Data.Array.Unboxed

fibonacci :: Int -> Integer
fibonacci n = memo ! n
  where
    memo = listArray (0, limit) (map entry [0 .. limit]) :: Array Int Integer
    limit = 30
    entry i = if i < 2 then toInteger i else fibonacci (i - 1) + fibonacci (i - 2)

ways :: (Eq a, Num a) => Int -> a
ways 0 = 1
ways n = sum (take n memo)
  where memo = map ways [0 ..]

isPrime :: Int -> Bool
isPrime n = n > 1 && sieve ! n && squares ! 1 == n * n
  where
    sieve = runSTUArray $ do
      marks <- newArray (2, 100) True
      forM_ [2 .. 10] $ \i -> forM_ [2 * i, 3 * i .. 100] $ \j -> writeArray marks j False
      pure marks
    squares = listArray (1, 1) [n * n] :: UArray Int Int

main :: IO ()
main = do
  print (map fibonacci [0, 1, 10, 18])
  print (ways 10 :: Int, ways 5 :: Double)
  print (filter isPrime [0 .. 50])
