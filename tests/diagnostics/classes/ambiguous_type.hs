tidy :: String -> String
tidy text = show (read text)
