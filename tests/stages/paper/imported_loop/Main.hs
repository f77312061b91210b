import Member

count :: Eq a => [[a]] -> [[a]] -> Int
count _ [] = 0
count known (x : xs) = (if member x known then 1 else 0) + count known xs
