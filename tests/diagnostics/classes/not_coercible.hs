import Data.Coerce (coerce)

data Age = Age Int

ages :: [Int] -> [Age]
ages = coerce
