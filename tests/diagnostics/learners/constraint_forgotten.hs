member :: a -> [a] -> Bool
member _ [] = False
member x (y : ys) = x == y || member x ys
