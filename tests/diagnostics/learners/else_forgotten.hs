main :: IO ()
main = do
  line <- getLine
  if null line then putStrLn "nothing"
  putStrLn "done"
