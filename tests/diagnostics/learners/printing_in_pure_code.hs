square :: Int -> Int
square x = do
  print x
  return (x * x)
