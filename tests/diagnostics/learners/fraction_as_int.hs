discount :: Int -> Int
discount price = price * 0.9
