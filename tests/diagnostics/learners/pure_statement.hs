main :: IO ()
main = do
  line <- getLine
  length line
  putStrLn "done"
