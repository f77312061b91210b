data colour = Red -- ERROR: capital
data Suit = hearts | Spades
data Box Int = Box
data Tree = Node Int -> Tree
data Table = Table { rows :: !Maybe Int }
newtype Pair = Pair Int Int
infixl 10 <+>
Double :: Int -> Int
evens = [2, 4, 6 .. 20]
foreign import java "sin" sine :: Double -> Double
