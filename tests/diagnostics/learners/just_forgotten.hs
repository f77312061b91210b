safeHead :: [a] -> Maybe a
safeHead [] = Nothing
safeHead (x : _) = x
