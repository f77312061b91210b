largest :: [a] -> a
largest = foldr1 max
