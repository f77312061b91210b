main :: IO ()
main = putStrLn ("The answer is " ++ 42)
