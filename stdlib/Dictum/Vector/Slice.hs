-- | Indexing, slicing and searching, none of which copies.
module Dictum.Vector.Slice (
  length, null, (!), (!?), head, last, unsafeIndex, unsafeHead, unsafeLast, indexM, headM, lastM,
  unsafeIndexM, unsafeHeadM, unsafeLastM, slice, init, tail, take, drop, splitAt, uncons, unsnoc,
  unsafeSlice, unsafeInit, unsafeTail, unsafeTake, unsafeDrop, prefixLength, takeWhile, dropWhile,
  span, break, groupBy, group, findIndex, find, elemIndex, elem, notElem, all, any, and, or, eqBy,
  cmpBy,
) where

import Data.Maybe (isJust)
import Dictum.Vector.Class
import Prelude hiding (
  all, and, any, break, drop, dropWhile, elem, head, init, last, length, notElem, null, or, span,
  splitAt, tail, take, takeWhile,
  )

infixl 9 !, !?

infix 4 `elem`, `notElem`

-- | The number of elements.
length :: Vector v a => v a -> Int
length xs = basicLength xs

-- | Whether there are no elements.
null :: Vector v a => v a -> Bool
null xs = length xs == 0

-- | The element at an index that must exist.
(!) :: Vector v a => v a -> Int -> a
{-# INLINE (!) #-}
xs ! i = checkIndex i (length xs) (unsafeIndex xs i)

-- | The element at an index, if any.
(!?) :: Vector v a => v a -> Int -> Maybe a
{-# INLINE (!?) #-}
xs !? i = if 0 <= i && i < length xs then withElement xs i Just else Nothing

-- | The first element, which must exist.
head :: Vector v a => v a -> a
head xs = xs ! 0

-- | The last element, which must exist.
last :: Vector v a => v a -> a
last xs = xs ! (length xs - 1)

-- | '!' without the check.
unsafeIndex :: Vector v a => v a -> Int -> a
unsafeIndex xs i = withElement xs i id

-- | 'head' without the check.
unsafeHead :: Vector v a => v a -> a
unsafeHead xs = unsafeIndex xs 0

-- | 'last' without the check.
unsafeLast :: Vector v a => v a -> a
unsafeLast xs = unsafeIndex xs (length xs - 1)

-- | Fetches an element without evaluating it.
indexM :: (Vector v a, Monad m) => v a -> Int -> m a
indexM xs i = checkIndex i (length xs) (unsafeIndexM xs i)

-- | 'indexM' of the first element.
headM :: (Vector v a, Monad m) => v a -> m a
headM xs = indexM xs 0

-- | 'indexM' of the last element.
lastM :: (Vector v a, Monad m) => v a -> m a
lastM xs = indexM xs (length xs - 1)

-- | 'indexM' without the check.
unsafeIndexM :: (Vector v a, Monad m) => v a -> Int -> m a
unsafeIndexM xs i = withElement xs i pure

-- | 'headM' without the check.
unsafeHeadM :: (Vector v a, Monad m) => v a -> m a
unsafeHeadM xs = unsafeIndexM xs 0

-- | 'lastM' without the check.
unsafeLastM :: (Vector v a, Monad m) => v a -> m a
unsafeLastM xs = unsafeIndexM xs (length xs - 1)

-- | The part from an offset, for a count.
slice :: Vector v a => Int -> Int -> v a -> v a
slice offset count xs = checkSlice offset count (length xs) (unsafeSlice offset count xs)

-- | All but the last element, which must exist.
init :: Vector v a => v a -> v a
init xs = slice 0 (length xs - 1) xs

-- | All but the first element, which must exist.
tail :: Vector v a => v a -> v a
tail xs = slice 1 (length xs - 1) xs

-- | The first so many elements.
take :: Vector v a => Int -> v a -> v a
take n xs = unsafeTake (max 0 (min n (length xs))) xs

-- | All but the first so many elements.
drop :: Vector v a => Int -> v a -> v a
drop n xs = unsafeDrop (max 0 (min n (length xs))) xs

-- | Both 'take' and 'drop'.
splitAt :: Vector v a => Int -> v a -> (v a, v a)
{-# INLINE splitAt #-}
splitAt n xs = let !front = take n xs; !back = drop n xs in (front, back)

-- | The first element and the rest, if any.
uncons :: Vector v a => v a -> Maybe (a, v a)
{-# INLINE uncons #-}
uncons xs =
  if null xs then Nothing else withElement xs 0 (\x -> let !rest = unsafeTail xs in Just (x, rest))

-- | The rest and the last element, if any.
unsnoc :: Vector v a => v a -> Maybe (v a, a)
{-# INLINE unsnoc #-}
unsnoc xs =
  if null xs then Nothing else withElement xs (length xs - 1) (\x -> Just (unsafeInit xs, x))

-- | 'slice' without the check.
unsafeSlice :: Vector v a => Int -> Int -> v a -> v a
unsafeSlice offset count xs = basicUnsafeSlice offset count xs

-- | 'init' without the check.
unsafeInit :: Vector v a => v a -> v a
unsafeInit xs = unsafeTake (length xs - 1) xs

-- | 'tail' without the check.
unsafeTail :: Vector v a => v a -> v a
unsafeTail xs = unsafeDrop 1 xs

-- | 'take' of a count that must be in range.
unsafeTake :: Vector v a => Int -> v a -> v a
unsafeTake n xs = unsafeSlice 0 n xs

-- | 'drop' of a count that must be in range.
unsafeDrop :: Vector v a => Int -> v a -> v a
unsafeDrop n xs = unsafeSlice n (length xs - n) xs

-- | How many elements at the front pass a test.
prefixLength :: Vector v a => (a -> Bool) -> v a -> Int
{-# INLINE prefixLength #-}
prefixLength test !xs = go 0
  where
    go !i = if i < length xs && withElement xs i test then go (i + 1) else i

-- | The longest prefix that passes a test.
takeWhile :: Vector v a => (a -> Bool) -> v a -> v a
{-# INLINE takeWhile #-}
takeWhile test xs = unsafeTake (prefixLength test xs) xs

-- | What 'takeWhile' leaves.
dropWhile :: Vector v a => (a -> Bool) -> v a -> v a
{-# INLINE dropWhile #-}
dropWhile test xs = unsafeDrop (prefixLength test xs) xs

-- | Both 'takeWhile' and 'dropWhile'.
span :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
{-# INLINE span #-}
span test xs = splitAt (prefixLength test xs) xs

-- | 'span' with the opposite test.
break :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
{-# INLINE break #-}
break test xs = span (not . test) xs

-- | Cuts into runs whose elements all match their first.
groupBy :: Vector v a => (a -> a -> Bool) -> v a -> [v a]
groupBy same xs = case uncons xs of
  Nothing -> []
  Just (x, more) ->
    case splitAt (1 + prefixLength (same x) more) xs of (run, rest) -> run : groupBy same rest

-- | Cuts into runs of equal elements.
group :: (Vector v a, Eq a) => v a -> [v a]
group xs = groupBy (==) xs

-- | The first index that passes a test.
findIndex :: Vector v a => (a -> Bool) -> v a -> Maybe Int
{-# INLINE findIndex #-}
findIndex test xs =
  let !i = prefixLength (not . test) xs in if i < length xs then Just i else Nothing

-- | The first element that passes a test.
find :: Vector v a => (a -> Bool) -> v a -> Maybe a
{-# INLINE find #-}
find test xs = findIndex test xs >>= unsafeIndexM xs

-- | The first index of an element.
elemIndex :: (Vector v a, Eq a) => a -> v a -> Maybe Int
elemIndex x xs = findIndex (== x) xs

-- | Whether an element occurs.
elem :: (Vector v a, Eq a) => a -> v a -> Bool
elem x xs = isJust (elemIndex x xs)

-- | Whether an element is absent.
notElem :: (Vector v a, Eq a) => a -> v a -> Bool
notElem x xs = not (elem x xs)

-- | Whether every element passes a test.
all :: Vector v a => (a -> Bool) -> v a -> Bool
{-# INLINE all #-}
all test xs = prefixLength test xs == length xs

-- | Whether some element passes a test.
any :: Vector v a => (a -> Bool) -> v a -> Bool
{-# INLINE any #-}
any test xs = not (all (not . test) xs)

-- | Whether every element is true.
and :: Vector v Bool => v Bool -> Bool
and xs = all id xs

-- | Whether some element is true.
or :: Vector v Bool => v Bool -> Bool
or xs = any id xs

-- | Equality with a given test of elements.
eqBy :: (Vector v a, Vector v b) => (a -> b -> Bool) -> v a -> v b -> Bool
{-# INLINE eqBy #-}
eqBy same xs ys = length xs == length ys && go 0
  where
    go !i = i >= length xs || (withElement ys i (withElement xs i same) && go (i + 1))

-- | Lexicographic order with a given order of elements.
cmpBy :: (Vector v a, Vector v b) => (a -> b -> Ordering) -> v a -> v b -> Ordering
{-# INLINE cmpBy #-}
cmpBy order !xs !ys = go 0
  where
    go !i
      | i >= length xs || i >= length ys = compare (length xs) (length ys)
      | otherwise = withElement ys i (withElement xs i order) <> go (i + 1)
