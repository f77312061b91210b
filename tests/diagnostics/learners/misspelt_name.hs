main :: IO ()
main = putStrln "hello"
