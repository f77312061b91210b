class Width a where width :: Int
