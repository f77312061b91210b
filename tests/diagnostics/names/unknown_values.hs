import Data.Char (isDigit)
import qualified Data.List as List
import Prelude hiding (lookup)

data Light = Red | Green

misspelt xs = lenght xs
constructor = Gren
notImported = fromMaybe 0
leftOut = filter isDigit . map toUpper
hidden = lookup 1
onlyQualified = sortOn fst
noSuchQualifier = Map.empty
typeAsValue = Light
otherLanguage a b = a != b

price 1 = base
price n = base * n
  where base = 3

main = do
  print total
  let total = 1
  print total
