addLast :: [Int] -> Int -> [Int]
addLast xs x = xs : x
