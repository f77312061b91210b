askAge :: IO Int
askAge = do
  line <- getLine
  length line + 1
