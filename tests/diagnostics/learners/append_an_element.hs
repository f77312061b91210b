backwards :: [a] -> [a]
backwards [] = []
backwards (x : xs) = backwards xs ++ x
