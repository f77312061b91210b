mean :: [Double] -> Double
mean xs = sum xs / length xs
