-- In a comment, café does no harm.
main = putStrLn "café" -- ERROR: UTF-8
