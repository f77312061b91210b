import Data.List (sort)

describe :: Eq a => [a] -> String
describe xs = show (sort xs)

data Tree a = Leaf | Node (Tree a) a

instance Show (Tree a) where
  show Leaf = "."
  show (Node rest x) = show rest ++ show x

instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (Node rest x) = if x == x then Leaf else fmap f rest

data Hidden = forall a. Hidden a

reveal :: Hidden -> String
reveal (Hidden x) = show x

labels :: Show a => [a] -> [String]
labels = map label
  where
    label :: a -> String
    label = show

halve :: Num a => a -> a
halve x = x / 2
