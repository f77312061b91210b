{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude's functions on lists, before "Dictum.Foldable" generalises some of them. Those
-- marked INLINE fuse: see Note [List fusion] in "Dictum.Base".
module Dictum.List
  ( -- * Parts
    head, last, tail, init, (!!), null, length, lookup
    -- * Folds
  , foldl, foldl', foldl1, foldl1', foldr1, elem, reverse
    -- * Scans and endless lists
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle
    -- * Sublists
  , filter, take, drop, splitAt, takeWhile, dropWhile, span, break
    -- * Zips
  , zip3, zipWith3, unzip, unzip3
    -- * Text
  , lines, words, unlines, unwords
  , emptyListError
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.Num
import Dictum.Types

infixl 9 !!
infix 4 `elem`

-- | The error of a Prelude function that needs an element.
emptyListError :: String -> a
emptyListError function = errorWithoutStackTrace ("Prelude." ++ function ++ ": empty list")
{-# NOINLINE emptyListError #-}

-- | The first element.
head :: [a] -> a
head (x : _) = x
head [] = emptyListError "head"

-- | The last element.
last :: [a] -> a
last [] = emptyListError "last"
last (first : others) = go first others
  where
    go x [] = x
    go _ (x : xs) = go x xs

-- | All but the first element.
tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyListError "tail"

-- | All but the last element.
init :: [a] -> [a]
init [] = emptyListError "init"
init (first : others) = go first others
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

-- | The element at an index, from 0.
(!!) :: [a] -> Int -> a
list !! index
  | index < 0 = errorWithoutStackTrace "Prelude.!!: negative index"
  | otherwise = go list index
  where
    go :: [b] -> Int -> b
    go [] !_ = errorWithoutStackTrace "Prelude.!!: index too large"
    go (x : xs) i = if i == 0 then x else go xs (i - 1)

-- | Whether a list is empty.
null :: [a] -> Bool
null [] = True
null (_ : _) = False

-- | The number of elements.
length :: [a] -> Int
length xs = foldl' (\count _ -> count + 1) 0 xs
{-# INLINE length #-}

-- | The first value paired with a key.
lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup key ((k, value) : rest) = if key == k then Just value else lookup key rest

-- | Combines the elements from the left.
foldl :: (b -> a -> b) -> b -> [a] -> b
foldl f start xs = foldr (\x next -> oneShot (\soFar -> next (f soFar x))) id xs start
{-# INLINE foldl #-}

-- | Combines the elements from the left, evaluating each step.
foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' f start xs = foldr (\x next -> oneShot (\ !soFar -> next (f soFar x))) id xs start
{-# INLINE foldl' #-}

-- | 'foldl' starting from the first element.
foldl1 :: (a -> a -> a) -> [a] -> a
foldl1 f (x : xs) = foldl f x xs
foldl1 _ [] = emptyListError "foldl1"
{-# INLINE foldl1 #-}

-- | 'foldl'' starting from the first element.
foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' f (x : xs) = foldl' f x xs
foldl1' _ [] = emptyListError "foldl1'"
{-# INLINE foldl1' #-}

-- | 'foldr' starting from the last element.
foldr1 :: (a -> a -> a) -> [a] -> a
foldr1 _ [] = emptyListError "foldr1"
foldr1 f (first : others) = go first others
  where
    go x [] = x
    go x (y : ys) = f x (go y ys)

-- | Whether a value is in a list.
elem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem x (y : ys) = x == y || elem x ys

-- | The elements from last to first.
reverse :: [a] -> [a]
reverse list = go list []
  where
    go [] reversed = reversed
    go (x : xs) reversed = go xs (x : reversed)

-- | Each step of a 'foldl', the start included.
scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f = go
  where
    go soFar list = soFar : case list of
      [] -> []
      x : xs -> go (f soFar x) xs
{-# INLINE scanl #-}

-- | 'scanl' starting from the first element.
scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 f (x : xs) = scanl f x xs
scanl1 _ [] = []

-- | The 'foldr' of each tail.
scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr f end (x : xs) = f x (head rest) : rest
  where rest = scanr f end xs

-- | 'scanr' starting from the last element.
scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = f x (head rest) : rest
  where rest = scanr1 f xs

-- | A value, a function of it, the function of that, and so on.
iterate :: (a -> a) -> a -> [a]
iterate f start = build (\cons _ -> let go x = cons x (go (f x)) in go start)
{-# INLINE iterate #-}

-- | One value for ever.
repeat :: a -> [a]
repeat x = xs where xs = x : xs

-- | This many copies of a value.
replicate :: Int -> a -> [a]
replicate count x = build (\cons nil ->
  let go n = if n <= (0 :: Int) then nil else cons x (go (n - 1)) in go count)
{-# INLINE replicate #-}

-- | A list over and over.
cycle :: [a] -> [a]
cycle [] = emptyListError "cycle"
cycle xs = ring where ring = xs ++ ring

-- | The elements that pass a test.
filter :: (a -> Bool) -> [a] -> [a]
filter keep xs = build (\cons nil -> foldr (\x rest -> if keep x then cons x rest else rest) nil xs)
{-# INLINE filter #-}

-- | The first elements, up to a count.
take :: Int -> [a] -> [a]
take count xs = build (\cons nil ->
  let step x next = oneShot (\ !n -> cons x (if n == (1 :: Int) then nil else next (n - 1)))
   in if count <= 0 then nil else foldr step (\ !_ -> nil) xs count)
{-# INLINE take #-}

-- | What 'take' leaves.
drop :: Int -> [a] -> [a]
drop count list
  | count <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (count - 1) xs

-- | 'take' and 'drop' at once.
splitAt :: Int -> [a] -> ([a], [a])
splitAt count list
  | count <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      x : xs -> let (front, back) = splitAt (count - 1) xs in (x : front, back)

-- | The elements before the first that fails a test.
takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile keep xs =
  build (\cons nil -> foldr (\x rest -> if keep x then cons x rest else nil) nil xs)
{-# INLINE takeWhile #-}

-- | What 'takeWhile' leaves.
dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile skip = go
  where
    go (x : xs) | skip x = go xs
    go xs = xs
{-# INLINE dropWhile #-}

-- | 'takeWhile' and 'dropWhile' at once.
span :: (a -> Bool) -> [a] -> ([a], [a])
span keep = go
  where
    go (x : xs) | keep x = let (front, back) = go xs in (x : front, back)
    go xs = ([], xs)
{-# INLINE span #-}

-- | Splits before the first element that passes a test.
break :: (a -> Bool) -> [a] -> ([a], [a])
break stop = span (\x -> not (stop x))
{-# INLINE break #-}

-- | 'zip' for three lists.
zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 as bs cs = zipWith3 (,,) as bs cs

-- | 'zipWith' for three lists.
zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f first second third = build (\cons nil ->
  let go (a : as) (b : bs) (c : cs) = cons (f a b c) (go as bs cs)
      go _ _ _ = nil
   in go first second third)
{-# INLINE zipWith3 #-}

-- | The firsts and the seconds.
unzip :: [(a, b)] -> ([a], [b])
unzip pairs = foldr (\(a, b) ~(as, bs) -> (a : as, b : bs)) ([], []) pairs

-- | 'unzip' for triples.
unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 triples = foldr (\(a, b, c) ~(as, bs, cs) -> (a : as, b : bs, c : cs)) ([], [], []) triples

-- | The lines of a text, without their newlines.
lines :: String -> [String]
lines [] = []
lines text = line : rest
  where (line, rest) = firstLine text

firstLine :: String -> (String, [String])
firstLine [] = ([], [])
firstLine (c : cs)
  | c == '\n' = ([], lines cs)
  | otherwise = let (line, rest) = firstLine cs in (c : line, rest)

-- | The stretches between white space. Words are short, so it is cheaper to walk each one twice
-- than to split it lazily.
words :: String -> [String]
words [] = []
words (c : cs) = if isSpace c then words cs else (c : restOfWord cs) : wordsAfter cs
  where
    restOfWord (x : xs) | not (isSpace x) = x : restOfWord xs
    restOfWord _ = []
    wordsAfter [] = []
    wordsAfter (x : xs) = if isSpace x then words xs else wordsAfter xs

-- | Ends each line with a newline.
unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

-- | Puts a space between each two words.
unwords :: [String] -> String
unwords [] = []
unwords (first : others) = first ++ spaced others
  where
    spaced [] = []
    spaced (word : rest) = ' ' : word ++ spaced rest
