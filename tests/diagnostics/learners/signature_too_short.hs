add :: Int -> Int
add x y = x + y
