half :: Int -> Int
half n = n / 2
