main :: IO ()
main = map print [1, 2, 3]
