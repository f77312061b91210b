-- Instances that use each other, their defaults and their own dictionary build each only once.
data Team a = Team a [Bench a] deriving (Eq, Ord, Show)
data Bench a = Nobody | Bench (Maybe (Team a)) deriving (Eq, Ord, Show)

class Score a where
  score :: a -> Int
  total :: [a] -> Int
  total = sum . map score

instance Score Int where score = id
instance Score a => Score (Maybe a) where score = maybe 0 score
instance Score a => Score (Team a) where score (Team a rest) = score (Just a) + total rest
instance Score a => Score (Bench a) where
  score Nobody = 0
  score (Bench team) = score team

main :: IO ()
main = do
  n <- readLn :: IO Int
  let team = foldr (\i rest -> Team i [Nobody, Bench (Just rest)]) (Team 0 []) [1 .. n]
  print (score team, team == team, team < team, length (show team))
