-- Habits from other languages, and slips with operators.
import Data.IORef
import Data.List (sortBy)

data Point = Point { x :: Int, y :: Int }
data Tree = Leaf | Node Tree Tree

dot :: Point -> Int
dot point = point.x

index :: [Int] -> Int
index items = items[0]

either12 :: Int -> Bool
either12 n = n == 1 || 2

decrement :: [Int] -> [Int]
decrement = map (-1)

descending :: [Int] -> [Int]
descending = sortBy (\a b -> a > b)

depth :: Tree -> Int
depth Leaf = 0
depth (Node left right) = 1 + max depth left depth right

upTo :: Int -> [Int]
upTo n = [k | k <- n]

first :: (Int, Int, Int) -> Int
first triple = fst triple

counter :: IORef Int -> IO ()
counter ref = print (ref + 1)

both :: Maybe Int
both = do
  a <- Just 1
  b <- Just 2
  a + b

echo = do
  putStrLn
  putStrLn "done"
