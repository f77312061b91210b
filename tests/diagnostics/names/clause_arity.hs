orZero :: Maybe Int -> Int
orZero Nothing = 0
orZero Just n = n
