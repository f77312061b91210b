double :: Int -> Int
double x = return (x * 2)
