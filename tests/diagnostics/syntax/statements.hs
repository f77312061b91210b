ask =
  name <- getLine -- ERROR: do
  putStrLn name

count = do
  total = 5
  print total

limit = 10
print limit
