rotate (item : rest) = rest ++ item
