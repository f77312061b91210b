report :: Int -> String
report score = "You scored " ++ score
