main :: IO ()
main = do
  total = 1 + 2
  print total
