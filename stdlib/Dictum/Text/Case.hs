-- | Changing the case of a string, where one character may become several.
module Dictum.Text.Case (upperCase, lowerCase, foldedCase, titleCase) where

import Data.Char
import Data.Maybe (fromMaybe)

-- | Every letter in upper case.
upperCase :: String -> String
upperCase = concatMap (\c -> maybe [toUpper c] (map toUpper) (expansion c))

-- | Every letter in lower case.
lowerCase :: String -> String
lowerCase = concatMap (\c -> if c == '\x130' then "i\x307" else [toLower c])

-- | A form in which strings that differ only in case are equal.
foldedCase :: String -> String
foldedCase = lowerCase . upperCase . lowerCase

-- | The first letter of each word in title case, and the others in lower case.
titleCase :: String -> String
titleCase [] = []
titleCase (c : rest)
  | isLetter c, first : others <- fromMaybe [c] (expansion c), (word, after) <- break isSpace rest =
      toTitle first : others ++ lowerCase word ++ titleCase after
  | otherwise = c : titleCase rest

-- | The letters that a Latin ligature stands for, when it has no capital of its own.
expansion :: Char -> Maybe String
expansion c
  | c < '\xDF' = Nothing
  | otherwise =
      lookup c (('\xDF', "ss") : zip ['\xFB00' ..] ["ff", "fi", "fl", "ffi", "ffl", "st", "st"])
