sign n = if n < 0 then "negative" -- ERROR: else
same a b = if a = b then 1 else 0
double n = let twice = n + n
size : [a] -> Int
total = 1 +
absolute n = | n < 0 = negate n
name n = case n of
  0 = "zero"
describe type = 1
data Point = Point { x :: Int, }
data Colour = Red | Green deriving Eq, Show
type Suit = Hearts | Spades
class Shape a
  area :: a -> Double
let limit = 10
step = 1
// a comment
