-- | Functions on lists.
module Data.List
  ( -- * Parts
    (++), head, last, tail, init, uncons, unsnoc, singleton, null, length, (!!), (!?)
    -- * Rearranging
  , map, reverse, intersperse, intercalate, transpose, subsequences, permutations
    -- * Folds
  , foldl, foldl', foldl1, foldl1', foldr, foldr1
  , concat, concatMap, and, or, any, all, sum, product, maximum, minimum, maximumBy, minimumBy
    -- * Building
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr
    -- * Sublists
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix
  , group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf
    -- * Searching
  , elem, notElem, lookup, find, filter, partition, elemIndex, elemIndices, findIndex, findIndices
    -- * Zips
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, module Dictum.List.Zip
    -- * Text
  , lines, words, unlines, unwords
    -- * Lists as sets
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
    -- * Ordered lists
  , sort, sortBy, sortOn, insert, insertBy
    -- * With any whole numbers
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Foldable
import Data.Maybe
import Data.Traversable
import Dictum.Base (build)
import Dictum.List (foldl1')
import Dictum.List.Sort
import Dictum.List.Zip

infix 5 \\
infixl 9 !?

-- | The first element and the rest, if there are any.
uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

-- | All but the last element, and the last, if there are any.
unsnoc :: [a] -> Maybe ([a], a)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

-- | A list of one element.
singleton :: a -> [a]
singleton x = [x]

-- | The element at an index, if there is one.
(!?) :: [a] -> Int -> Maybe a
xs !? i = if i < 0 then Nothing else listToMaybe (drop i xs)

-- | Puts a value between each two elements.
intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : go others
  where
    go [] = []
    go (x : xs) = separator : x : go xs

-- | Joins lists with another between each two.
intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : others) = first ++ go others
  where
    go [] = []
    go (xs : rest) = separator ++ xs ++ go rest

-- | The columns of some rows. Rows that are too short are skipped.
transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

-- | Every choice of elements, in their order.
subsequences :: [a] -> [[a]]
subsequences list = [] : nonEmpty list
  where
    nonEmpty [] = []
    nonEmpty (x : xs) = [x] : foldr (\ys rest -> ys : (x : ys) : rest) [] (nonEmpty xs)

-- | Every order of the elements. Those that move only the first @n@ come before any other.
permutations :: [a] -> [[a]]
permutations list = list : stages list []
  where
    -- Each stage puts the next element before each element of each order of the earlier ones.
    stages [] _ = []
    stages (x : later) earlier =
      foldr (\order rest -> snd (weave id order rest)) laterStages (permutations earlier)
      where
        laterStages = stages later (x : earlier)
        weave _ [] rest = (later, rest)
        weave before (y : ys) rest =
          let (after, others) = weave (before . (y :)) ys rest
           in (y : after, before (x : y : after) : others)

-- | A 'scanl' that evaluates each step.
scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f = go
  where
    go !soFar list = soFar : case list of
      [] -> []
      x : xs -> go (f soFar x) xs
{-# INLINE scanl' #-}

-- | An 'iterate' that evaluates each step.
iterate' :: (a -> a) -> a -> [a]
iterate' f start = build (\cons _ -> let go x = let !next = f x in cons x (go next) in go start)
{-# INLINE iterate' #-}

-- | Grows a list from a seed, until the function gives 'Nothing'.
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr grow start = build $ \cons nil ->
  let go seed = case grow seed of
        Nothing -> nil
        Just (x, next) -> cons x (go next)
   in go start
{-# INLINE unfoldr #-}

-- | Drops the elements at the end that pass a test.
dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd skip = foldr (\x rest -> if skip x && null rest then [] else x : rest) []

-- | What follows a prefix, if it is there.
stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

-- | The runs of equal elements.
group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

-- | The runs of elements that are related to the first of their run.
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy related = go
  where
    go [] = []
    go (x : xs) = let (run, rest) = span (related x) xs in (x : run) : go rest
{-# INLINE groupBy #-}

-- | Every prefix, shortest first.
inits :: [a] -> [[a]]
inits list = [] : zipWith (\count _ -> take count list) [1 ..] list

-- | Every suffix, longest first.
tails :: [a] -> [[a]]
tails list = build $ \cons nil ->
  let go xs = cons xs (case xs of { [] -> nil; _ : rest -> go rest }) in go list
{-# INLINE tails #-}

-- | Whether the second list starts with the first.
isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys

-- | Whether the second list ends with the first.
isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf suffix list =
  maybe False (\surplus -> Just suffix == skip surplus list) (skip suffix list)
  where
    skip :: [b] -> [b] -> Maybe [b]
    skip [] ys = Just ys
    skip _ [] = Nothing
    skip (_ : xs) (_ : ys) = skip xs ys

-- | Whether the second list holds the first in one piece.
isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = any (isPrefixOf part) (tails list)

-- | Whether the second list holds the elements of the first in their order.
isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

-- | The elements that pass a test, and those that fail it.
partition :: (a -> Bool) -> [a] -> ([a], [a])
partition test xs =
  foldr (\x ~(yes, no) -> if test x then (x : yes, no) else (yes, x : no)) ([], []) xs
{-# INLINE partition #-}

-- | Where a value first is.
elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (x ==) xs

-- | Everywhere that a value is.
elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = findIndices (x ==) xs

-- | Where the first element that passes a test is.
findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test xs = listToMaybe (findIndices test xs)
{-# INLINE findIndex #-}

-- | Where all the elements that pass a test are.
findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test xs = [i | (i, x) <- zip [0 ..] xs, test x]
{-# INLINE findIndices #-}

-- | The first of each set of equal elements. It takes quadratic time.
nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

-- | 'nub' by an equivalence.
nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go list []
  where
    go [] _ = []
    go (x : xs) seen = if any (`same` x) seen then go xs seen else x : go xs (x : seen)
{-# INLINE nubBy #-}

-- | Removes the first element that equals a value.
delete :: Eq a => a -> [a] -> [a]
delete x xs = deleteBy (==) x xs

-- | 'delete' by an equivalence.
deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy same x = go
  where
    go [] = []
    go (y : ys) = if same x y then ys else y : go ys
{-# INLINE deleteBy #-}

-- | 'delete's each element of the second list from the first.
(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ ys = foldl (flip delete) xs ys

-- | '\\' by an equivalence.
deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (flip (deleteBy same))

-- | The first list, then what is new in the second.
union :: Eq a => [a] -> [a] -> [a]
union xs ys = xs ++ (nub ys \\ xs)

-- | 'union' by an equivalence.
unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

-- | The elements of the first list that are in the second.
intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = intersectBy (==) xs ys

-- | 'intersect' by an equivalence.
intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy same xs ys = if null xs || null ys then [] else [x | x <- xs, any (same x) ys]
{-# INLINE intersectBy #-}

-- | 'length' as any number. It is lazy if the number's addition is.
genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

-- | 'take' with any whole number.
genericTake :: Integral i => i -> [a] -> [a]
genericTake n list | n > 0, x : xs <- list = x : genericTake (n - 1) xs
genericTake _ _ = []

-- | 'drop' with any whole number.
genericDrop :: Integral i => i -> [a] -> [a]
genericDrop n list | n > 0, _ : xs <- list = genericDrop (n - 1) xs
genericDrop _ list = list

-- | 'splitAt' with any whole number.
genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n list
  | n > 0, x : xs <- list = let (front, back) = genericSplitAt (n - 1) xs in (x : front, back)
  | otherwise = ([], list)

-- | '!!' with any whole number.
genericIndex :: Integral i => [a] -> i -> a
genericIndex list n
  | n < 0 = errorWithoutStackTrace "List.genericIndex: negative argument."
  | x : _ <- genericDrop n list = x
  | otherwise = errorWithoutStackTrace "List.genericIndex: index too large."

-- | 'replicate' with any whole number.
genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = genericTake n (repeat x)
