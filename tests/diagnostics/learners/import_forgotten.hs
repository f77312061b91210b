shout :: String -> String
shout = map toUpper
