-- RUN: dump dictionaries FILE
-- RUN: dump hoisted FILE
module MutualRecursion where

odds [] = ""
odds (x : xs) = show [x] ++ evens xs

evens [] = ""
evens (_ : xs) = odds xs
