nextAge :: [(String, Int)] -> Int
nextAge ages = lookup "Ann" ages + 1
