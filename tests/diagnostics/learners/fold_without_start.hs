total :: [Int] -> Int
total xs = foldr (+) xs
