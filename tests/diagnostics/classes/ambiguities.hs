import Data.List (sort)

display = show

sorted = sort

empty = print []

class Describe a where describe :: a -> String
instance Describe Int where describe = show

three = describe 3

class Codec a where
  pack :: a -> String
  unpack :: String -> a
instance Codec Bool where { pack = show; unpack = read }

roundTrip :: String -> String
roundTrip text = pack (unpack text)
