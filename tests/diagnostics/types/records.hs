data Shape = Circle { radius :: Double } | Square { side :: Double }

grow shape = shape { radius = 2, side = 2 }
