import qualified Data.Map as Map

ages :: Map.Map String Int
ages = Map.insert Map.empty "Ann" 30

doubled :: [Int] -> [Int]
doubled xs = map xs (* 2)

sums :: [(Int, Int)] -> [Int]
sums pairs = map (+) pairs

pairs :: [Int] -> [Int]
pairs xs = zipWith (\x -> x + 1) xs xs

evens :: [Int] -> [Int]
evens xs = filter (even 2) xs

perimeter :: Double -> Double -> Double
perimeter a b = 2 (a + b)

digits :: [Int]
digits = [1 2 3]

add :: Int -> Int -> Int
add x = x + 1

distance :: (Int, Int) -> Int
distance x y = abs x + abs y

largest :: Int
largest = max 1 2 3

bigger :: Int -> Bool
bigger n = add n > 3

same :: [Int] -> Bool
same xs = length == length xs
