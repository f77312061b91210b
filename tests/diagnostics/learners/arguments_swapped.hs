firstThree :: [a] -> [a]
firstThree xs = take xs 3
