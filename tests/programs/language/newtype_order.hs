newtype Metres = Metres Double deriving (Eq, Ord)
data Boxed = Boxed Double deriving (Eq, Ord)

table wrap = [[wrap 0 `op` wrap nan, wrap nan `op` wrap 0, wrap 1 `op` wrap 2] | op <- [(<), (<=), (>), (>=)]]
  where nan = 0 / 0

main = print (table Metres) >> print (table Boxed)
