ask = do
  putStrLn "Name?"
  name <- getLine -- ERROR: last statement

main = do
putStrLn "one"
putStrLn "two"
