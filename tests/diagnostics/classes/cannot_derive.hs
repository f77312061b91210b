data Metres = Metres Double deriving (Eq, Num)
