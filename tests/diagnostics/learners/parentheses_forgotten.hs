main :: IO ()
main = print length [1, 2, 3]
