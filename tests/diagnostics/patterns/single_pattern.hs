{-# OPTIONS_GHC -Wincomplete-uni-patterns #-}
module SinglePattern where

firstWord :: String -> String
firstWord line = word
  where
    word : _ = words line

contents :: [Maybe a] -> [a]
contents = map (\(Just x) -> x)

-- A tuple always matches, and a comprehension skips what does not.
present :: [(Maybe a, b)] -> [a]
present pairs = let (options, _) = unzip pairs in [x | Just x <- options]
