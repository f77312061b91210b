main :: IO ()
main = do
  putStrLn "What is your name?"
   putStrLn "Tell me."
