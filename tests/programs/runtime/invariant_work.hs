-- Work that does not change from round to round is shared at -O2. It must be done afresh whenever
-- one of its inputs does change, and must not keep a long list alive.
import Control.Exception
import Control.Monad
import Data.Array.IO
import Data.Array.Unboxed
import Data.Array.Unsafe (unsafeFreeze)
import Data.IORef
import Data.List (foldl')
import System.Mem (performGC)

upTo :: Int -> [Int]
upTo n = [1 .. n]
{-# NOINLINE upTo #-}

triangle :: Int -> Int
triangle n = if n <= 0 then 0 else n + triangle (n - 1)

-- An input from each of three scopes.
nested :: Int -> [Int]
nested k = [triangle 4 + triangle k + triangle i * j + triangle j | i <- upTo 3, j <- upTo i]

-- Loops inside a loop, and one whose input comes from a loop that has finished.
centred :: [Double] -> [Double]
centred xs = [x - sum xs / fromIntegral (length xs) | x <- xs]

afterwards :: [Int] -> Int
afterwards xs = let !n = length xs in foldl' (\total x -> total + x * triangle n) 0 xs

chosen :: Int -> [Int]
chosen n = [1 + sum (upTo (triangle (if even (i * n) then 2 else 3))) | i <- upTo 4]

pairs :: String -> [String]
pairs [] = [""]
pairs (c : rest) = [x : more | x <- [c, succ c], more <- pairs rest]

failing :: Int -> Int
failing n = if n > 3 then failing (n - 1) + 1 else error "too small"

main :: IO ()
main = do
  mapM_ (print . nested) (upTo 2)
  mapM_ (print . centred . map fromIntegral . upTo) [2, 3]
  print (map (afterwards . upTo) (upTo 4), map chosen (upTo 2), pairs "ax")
  size <- newIORef 1
  replicateM_ 3 $ do
    n <- readIORef size
    forM_ (upTo 2) $ \i -> performGC >> print (i, triangle n, upTo n)
    writeIORef size (n + 1)
  cells <- newArray (1, 3) 0 :: IO (IOUArray Int Int)
  forM_ (upTo 3) $ \i -> do
    writeArray cells i i
    frozen <- unsafeFreeze cells :: IO (UArray Int Int)
    print $! sum (elems frozen)
  forM_ (upTo 2) $ \i -> try (evaluate (i + failing 5)) >>= either (\(ErrorCall m) -> putStrLn m) print
  print [i | i <- upTo 3, i > 0 || failing 0 > 0]
  forM_ (upTo 2) $ \i -> print (foldl' (\total x -> total + x * i) 0 (upTo 5000000))
