import Data.Text (Text)
import qualified Data.Text as Text
import qualified Data.Map as Map

newtype Name = Name String
data Person = Person { name :: Name, age :: Int }

ratio :: Int -> Int -> Double
ratio a b = a / b

scaled :: Double -> Int
scaled x = x * 2

mean :: Fractional a => [a] -> a
mean xs = sum xs / length xs

title :: Text
title = "Dictum"

say :: Text -> IO ()
say text = putStrLn text

size :: Text -> Int
size text = length text

ann :: Person
ann = Person { name = "Ann", age = "30" }

older :: Person -> Int
older person = person + 1

initial :: String -> Bool
initial word = head word == "a"

next :: Int -> String
next n = n + 1

parity :: Double -> Bool
parity x = even x

middle = print (7 / 2 `mod` 2)

five = print (length 5)

keys :: Map.Map String Int -> [String]
keys table = map fst table
