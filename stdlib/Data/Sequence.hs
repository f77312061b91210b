{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Finite sequences, as finger trees: O(1) at both ends, and O(log n) to index, split or join.
module Data.Sequence (
  Seq (Empty, (:<|), (:|>)), fromList, mapWithIndex, ViewL (..), ViewR (..),
  empty, singleton, (<|), (|>), (><), fromFunction, fromArray, replicate, replicateA, replicateM,
  cycleTaking, iterateN, unfoldr, unfoldl, null, length, viewl, viewr, scanl, scanl1, scanr,
  scanr1, tails, inits, chunksOf, takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr,
  breakl, breakr, partition, filter, sort, sortBy, sortOn, unstableSort, unstableSortBy,
  unstableSortOn, lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt,
  splitAt, elemIndexL, elemIndexR, elemIndicesL, elemIndicesR, findIndexL, findIndexR,
  findIndicesL, findIndicesR, foldMapWithIndex, foldlWithIndex, foldrWithIndex, traverseWithIndex,
  reverse, intersperse, zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith,
) where

import Data.Foldable (foldl', toList)
import Data.List qualified as List
import Data.Maybe (listToMaybe)
import Data.Tuple (swap)
import Dictum.Array.Boxed (Array, elems)
import Dictum.Containers.FingerTree
import Prelude hiding (
  drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt,
  take, unzip, zip, zip3, zipWith, zipWith3,
  )

infixr 5 <|, ><, :<, :<|

infixl 5 |>, :>, :|>

-- | A sequence seen from the left.
data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | A sequence seen from the right.
data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

-- | The empty sequence.
pattern Empty :: Seq a
pattern Empty = Nil

-- | The first element and the rest.
pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| xs <- (viewl -> x :< xs)
  where
    x :<| xs = x <| xs

-- | The rest and the last element.
pattern (:|>) :: Seq a -> a -> Seq a
pattern xs :|> x <- (viewr -> xs :> x)
  where
    xs :|> x = xs |> x

-- | The sequence with no elements.
empty :: Seq a
empty = Nil

-- | The sequence with one element.
singleton :: a -> Seq a
singleton = pure

-- | Adds an element on the left.
(<|) :: a -> Seq a -> Seq a
x <| xs = pushFront (Leaf x) xs

-- | Adds an element on the right.
(|>) :: Seq a -> a -> Seq a
xs |> x = pushBack xs (Leaf x)

-- | Joins two sequences.
(><) :: Seq a -> Seq a -> Seq a
(><) = (<>)

-- | So many elements, each computed from its position.
fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction n f
  | n < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = mapWithIndex (\i _ -> f i) (replicate n ())

-- | The elements of an array.
fromArray :: Array i a -> Seq a
fromArray = fromList . elems

-- | So many copies of an element, in logarithmic time.
replicate :: Int -> a -> Seq a
replicate n x
  | n < 0 = error "replicate takes a nonnegative integer argument"
  | otherwise = copies n (Leaf x)

-- | The results of running an action so many times.
replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateA n = sequenceA . replicate n

-- | The same as 'replicateA'.
replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateM = replicateA

-- | The first so many elements of a sequence repeated without end.
cycleTaking :: Int -> Seq a -> Seq a
cycleTaking n xs
  | n <= length xs = take n xs
  | null xs = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = cycleTaking n (xs >< xs)

-- | The first so many results of applying a function again and again.
iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN n f x
  | n < 0 = error "iterateN takes a nonnegative integer argument"
  | otherwise = fromList (List.take n (iterate f x))

-- | Grows a sequence from a seed, left to right.
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f = fromList . List.unfoldr f

-- | Grows a sequence from a seed, right to left.
unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl f = foldl' (flip (<|)) Nil . List.unfoldr (fmap swap . f)

-- | Whether there are no elements.
null :: Seq a -> Bool
null Nil = True
null _ = False

-- | The number of elements.
length :: Seq a -> Int
length = size

-- | Looks at the left end.
viewl :: Seq a -> ViewL a
{-# INLINE viewl #-}
viewl xs = case popFront xs of
  View (Leaf x) rest -> x :< rest
  _ -> EmptyL

-- | Looks at the right end.
viewr :: Seq a -> ViewR a
{-# INLINE viewr #-}
viewr xs = case popBack xs of
  View (Leaf x) rest -> rest :> x
  _ -> EmptyR

viaList :: ([a] -> [b]) -> Seq a -> Seq b
{-# INLINE viaList #-}
viaList f = fromList . f . toList

-- | The successive results of a left fold.
scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f z = viaList (List.scanl f z)

-- | 'scanl' that starts from the first element.
scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 _ Nil = error "scanl1 takes a nonempty sequence as an argument"
scanl1 f xs = viaList (List.scanl1 f) xs

-- | The successive results of a right fold.
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f z = viaList (List.scanr f z)

-- | 'scanr' that starts from the last element.
scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanr1 _ Nil = error "scanr1 takes a nonempty sequence as an argument"
scanr1 f xs = viaList (List.scanr1 f) xs

-- | All suffixes, longest first.
tails :: Seq a -> Seq (Seq a)
tails xs = fromFunction (length xs + 1) (`drop` xs)

-- | All prefixes, shortest first.
inits :: Seq a -> Seq (Seq a)
inits xs = fromFunction (length xs + 1) (`take` xs)

-- | Cuts into pieces of one length; the last may be shorter.
chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf _ Nil = Nil
chunksOf n xs
  | n <= 0 =
      error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = unfoldr (\rest -> if null rest then Nothing else Just (splitAt n rest)) xs

-- | The longest prefix that passes a test.
takeWhileL :: (a -> Bool) -> Seq a -> Seq a
takeWhileL f = fst . spanl f

-- | The longest suffix that passes a test.
takeWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileR f = fst . spanr f

-- | What 'takeWhileL' leaves.
dropWhileL :: (a -> Bool) -> Seq a -> Seq a
dropWhileL f = snd . spanl f

-- | What 'takeWhileR' leaves.
dropWhileR :: (a -> Bool) -> Seq a -> Seq a
dropWhileR f = snd . spanr f

-- | Both 'takeWhileL' and 'dropWhileL'.
spanl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl f = breakl (not . f)

-- | Both 'takeWhileR' and 'dropWhileR'.
spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanr f = breakr (not . f)

-- | 'spanl' with the opposite test.
breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl f xs = maybe (xs, Nil) (`splitAt` xs) (findIndexL f xs)

-- | 'spanr' with the opposite test.
breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakr f xs = maybe (xs, Nil) (\i -> swap (splitAt (i + 1) xs)) (findIndexR f xs)

-- | The elements that pass a test, and those that fail.
partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition f = foldl' (\(!yes, !no) x -> if f x then (yes |> x, no) else (yes, no |> x)) (Nil, Nil)

-- | Keeps the elements that pass a test.
filter :: (a -> Bool) -> Seq a -> Seq a
filter f = foldl' (\kept x -> if f x then kept |> x else kept) Nil

-- | Sorts, keeping equal elements in order.
sort :: Ord a => Seq a -> Seq a
sort = viaList List.sort

-- | 'sort' by a given order.
sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy = viaList . List.sortBy

-- | 'sort' by a key, computed once for each element.
sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn = viaList . List.sortOn

-- | 'sort' with no promise about equal elements.
unstableSort :: Ord a => Seq a -> Seq a
unstableSort = sort

-- | 'sortBy' with no promise about equal elements.
unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
unstableSortBy = sortBy

-- | 'sortOn' with no promise about equal elements.
unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
unstableSortOn = sortOn

-- | The element at a position, if any.
lookup :: Int -> Seq a -> Maybe a
{-# INLINE lookup #-}
lookup i xs
  | 0 <= i && i < length xs, Leaf x <- leafAt i xs = Just x
  | otherwise = Nothing

-- | 'lookup' with the sequence first.
(!?) :: Seq a -> Int -> Maybe a
xs !? i = lookup i xs

-- | The element at a position that must exist.
index :: Seq a -> Int -> a
index xs i = case lookup i xs of
  Just x -> x
  Nothing -> error ("index out of bounds in call to: Data.Sequence.index " ++ show i)

-- | Changes the element at a position, if any.
adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust f = changeLeaf (Leaf . f)

-- | 'adjust' that evaluates the new element.
adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust' f = changeLeaf (\x -> Leaf $! f x)

-- | Replaces the element at a position, if any.
update :: Int -> a -> Seq a -> Seq a
update i x = changeLeaf (const (Leaf x)) i

-- | The first so many elements.
take :: Int -> Seq a -> Seq a
take i = fst . splitAt i

-- | All but the first so many elements.
drop :: Int -> Seq a -> Seq a
drop i = snd . splitAt i

-- | Adds an element at a position, or at the nearer end.
insertAt :: Int -> a -> Seq a -> Seq a
insertAt i x xs = case splitAt i xs of (before, after) -> before >< x <| after

-- | Removes the element at a position, if any.
deleteAt :: Int -> Seq a -> Seq a
deleteAt i xs
  | 0 <= i && i < length xs, Split before _ after <- splitTree i xs = before >< after
  | otherwise = xs

-- | Both 'take' and 'drop'.
splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt i xs
  | i <= 0 = (Nil, xs)
  | i >= length xs = (xs, Nil)
  | Split before x after <- splitTree i xs = (before, pushFront x after)

-- | The first position of an element.
elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL = findIndexL . (==)

-- | The last position of an element.
elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexR = findIndexR . (==)

-- | The positions of an element, ascending.
elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL = findIndicesL . (==)

-- | The positions of an element, descending.
elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesR = findIndicesR . (==)

-- | The first position that passes a test.
findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL f = listToMaybe . findIndicesL f

-- | The last position that passes a test.
findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexR f = listToMaybe . findIndicesR f

-- | The positions that pass a test, ascending.
findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL f = List.findIndices f . toList

-- | The positions that pass a test, descending.
findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesR f = foldlWithIndex (\rest i x -> if f x then i : rest else rest) []

-- | 'foldMap' that also passes each position.
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = foldrWithIndex (\i x rest -> f i x <> rest) mempty

-- | 'foldl' that also passes each position.
foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f z xs = foldl (\rest x !i -> f (rest (i - 1)) i x) (const z) xs (length xs - 1)

-- | 'foldr' that also passes each position.
foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f z xs = foldr (\x rest !i -> f i x (rest (i + 1))) (const z) xs 0

-- | 'traverse' that also passes each position.
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f = sequenceA . mapWithIndex f

-- | The elements in the opposite order.
reverse :: Seq a -> Seq a
reverse = foldl' (flip (<|)) Nil

-- | Puts an element between each two.
intersperse :: a -> Seq a -> Seq a
intersperse = viaList . List.intersperse

-- | Pairs elements by position, as far as the shorter goes.
zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

-- | 'zip' with a given function.
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f xs = viaList (List.zipWith f (toList xs))

-- | 'zip' for three.
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

-- | 'zipWith' for three.
zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f xs = zipWith ($) . zipWith f xs

-- | 'zip' for four.
zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

-- | 'zipWith' for four.
zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f xs ys = zipWith ($) . zipWith3 f xs ys

-- | Separates pairs.
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip xs = (fmap fst xs, fmap snd xs)

-- | 'unzip' of the results of a function.
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f = unzip . fmap f
