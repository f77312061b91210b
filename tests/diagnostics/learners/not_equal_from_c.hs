differs :: Int -> Int -> Bool
differs a b = a != b
