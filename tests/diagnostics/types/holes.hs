import Data.List (sort)

data Shape = Circle Double | Dot

compose :: (b -> c) -> (a -> b) -> a -> c
compose f g x = _result

total :: [Int] -> Int
total xs = _combine (sort xs)

unit :: Shape
unit = _

shown :: String
shown = show _

halve :: _ -> Double
halve x = x / 2
