import Data.Map (Map)

type Name = String
type Scores = Map Name [Int]
type Parser a = String -> Maybe (a, String)

rescale :: Map Name [Double] -> Scores
rescale table = table

digit :: Parser Char
digit _ = Nothing

number :: Parser Int
number = digit

triple :: (Int, String, Bool) -> (Int, Bool, String)
triple value = value

mixed = ['a', "b"]

classify n = case n of
  0 -> 'z'
  _ -> "other"

both f = (f 'a', f True)

twoUses = let display = show in display 'a' ++ display True

first :: Maybe Int -> Int
first [] = 0
first (x : _) = x

answer :: IO ()
answer = case getLine of
  "yes" -> pure ()
  _ -> pure ()

data Light = Red | Green

instance Show Light where
  show Red = 'r'
  show Green = "green"
