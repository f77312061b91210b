countWords :: String -> Int
countWords text = length . words text
