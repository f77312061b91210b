main :: IO ()
main = putStrLn 'a'
