-- RUN: dump placeholders FILE
module Matching where

data Reading = Reading {sensor :: !Int, value :: Maybe Double}

classify :: Reading -> Bool -> Char
classify (Reading 0 _) _ = 'z'
classify Reading {value = Just v} True | v > 1 = 'h'
classify _ _ = '?'

halves :: [a] -> ([a], [a])
halves [] = ([], [])
halves (x : xs) = let (odds, evens) = halves xs in (x : evens, odds)

present :: [Reading] -> [Double]
present readings = [v | Reading n (Just v) <- readings, n > 0]
