-- | The operations that read boxed vectors, at their own types.
module Dictum.Vector.Boxed.Query (
  length, null, (!), (!?), head, last, unsafeIndex, unsafeHead, unsafeLast, indexM, headM, lastM,
  unsafeIndexM, unsafeHeadM, unsafeLastM, slice, init, tail, take, drop, splitAt, uncons, unsnoc,
  unsafeSlice, unsafeInit, unsafeTail, unsafeTake, unsafeDrop, takeWhile, dropWhile, span, break,
  groupBy, group, findIndex, find, elemIndex, elem, notElem, all, any, and, or, eqBy, cmpBy,
  ifoldr, ifoldl, ifoldr', ifoldl', foldr, foldl, foldr', foldl', foldr1, foldl1, foldr1',
  foldl1', foldMap, foldMap', toList, sum, product, maximum, minimum, maximumBy, minimumBy,
  maxIndex, minIndex, maxIndexBy, minIndexBy, ifoldM, ifoldM', foldM, foldM', fold1M, fold1M',
  foldM_, ifoldM_, foldM'_, ifoldM'_, fold1M_, fold1M'_, imapM_, mapM_, forM_, iforM_, findIndexR,
  maximumOn, minimumOn,
) where

import Dictum.Vector.Boxed (Vector)
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Slice qualified as G
import Prelude hiding (
  all, and, any, break, drop, dropWhile, elem, foldMap, foldl, foldl1, foldr, foldr1, head, init,
  last, length, mapM_, maximum, minimum, notElem, null, or, product, span, splitAt, sum, tail,
  take, takeWhile,
  )

infixl 9 !, !?

infix 4 `elem`, `notElem`

-- | The number of elements.
length :: Vector a -> Int
length = G.length

-- | Whether there are no elements.
null :: Vector a -> Bool
null = G.null

-- | The element at an index that must exist.
(!) :: Vector a -> Int -> a
(!) = (G.!)

-- | The element at an index, if any.
(!?) :: Vector a -> Int -> Maybe a
(!?) = (G.!?)

-- | The first element, which must exist.
head :: Vector a -> a
head = G.head

-- | The last element, which must exist.
last :: Vector a -> a
last = G.last

-- | '!' without the check.
unsafeIndex :: Vector a -> Int -> a
unsafeIndex = G.unsafeIndex

-- | 'head' without the check.
unsafeHead :: Vector a -> a
unsafeHead = G.unsafeHead

-- | 'last' without the check.
unsafeLast :: Vector a -> a
unsafeLast = G.unsafeLast

-- | Fetches an element without evaluating it.
indexM :: Monad m => Vector a -> Int -> m a
indexM = G.indexM

-- | 'indexM' of the first element.
headM :: Monad m => Vector a -> m a
headM = G.headM

-- | 'indexM' of the last element.
lastM :: Monad m => Vector a -> m a
lastM = G.lastM

-- | 'indexM' without the check.
unsafeIndexM :: Monad m => Vector a -> Int -> m a
unsafeIndexM = G.unsafeIndexM

-- | 'headM' without the check.
unsafeHeadM :: Monad m => Vector a -> m a
unsafeHeadM = G.unsafeHeadM

-- | 'lastM' without the check.
unsafeLastM :: Monad m => Vector a -> m a
unsafeLastM = G.unsafeLastM

-- | The part from an offset, for a count.
slice :: Int -> Int -> Vector a -> Vector a
slice = G.slice

-- | All but the last element, which must exist.
init :: Vector a -> Vector a
init = G.init

-- | All but the first element, which must exist.
tail :: Vector a -> Vector a
tail = G.tail

-- | The first so many elements.
take :: Int -> Vector a -> Vector a
take = G.take

-- | All but the first so many elements.
drop :: Int -> Vector a -> Vector a
drop = G.drop

-- | Both 'take' and 'drop'.
splitAt :: Int -> Vector a -> (Vector a, Vector a)
splitAt = G.splitAt

-- | The first element and the rest, if any.
uncons :: Vector a -> Maybe (a, Vector a)
uncons = G.uncons

-- | The rest and the last element, if any.
unsnoc :: Vector a -> Maybe (Vector a, a)
unsnoc = G.unsnoc

-- | 'slice' without the check.
unsafeSlice :: Int -> Int -> Vector a -> Vector a
unsafeSlice = G.unsafeSlice

-- | 'init' without the check.
unsafeInit :: Vector a -> Vector a
unsafeInit = G.unsafeInit

-- | 'tail' without the check.
unsafeTail :: Vector a -> Vector a
unsafeTail = G.unsafeTail

-- | 'take' of a count that must be in range.
unsafeTake :: Int -> Vector a -> Vector a
unsafeTake = G.unsafeTake

-- | 'drop' of a count that must be in range.
unsafeDrop :: Int -> Vector a -> Vector a
unsafeDrop = G.unsafeDrop

-- | The longest prefix that passes a test.
takeWhile :: (a -> Bool) -> Vector a -> Vector a
takeWhile = G.takeWhile

-- | What 'takeWhile' leaves.
dropWhile :: (a -> Bool) -> Vector a -> Vector a
dropWhile = G.dropWhile

-- | Both 'takeWhile' and 'dropWhile'.
span :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
span = G.span

-- | 'span' with the opposite test.
break :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
break = G.break

-- | Cuts into runs whose elements all match their first.
groupBy :: (a -> a -> Bool) -> Vector a -> [Vector a]
groupBy = G.groupBy

-- | Cuts into runs of equal elements.
group :: Eq a => Vector a -> [Vector a]
group = G.group

-- | The first index that passes a test.
findIndex :: (a -> Bool) -> Vector a -> Maybe Int
findIndex = G.findIndex

-- | The first element that passes a test.
find :: (a -> Bool) -> Vector a -> Maybe a
find = G.find

-- | The first index of an element.
elemIndex :: Eq a => a -> Vector a -> Maybe Int
elemIndex = G.elemIndex

-- | Whether an element occurs.
elem :: Eq a => a -> Vector a -> Bool
elem = G.elem

-- | Whether an element is absent.
notElem :: Eq a => a -> Vector a -> Bool
notElem = G.notElem

-- | Whether every element passes a test.
all :: (a -> Bool) -> Vector a -> Bool
all = G.all

-- | Whether some element passes a test.
any :: (a -> Bool) -> Vector a -> Bool
any = G.any

-- | Whether every element is true.
and :: Vector Bool -> Bool
and = G.and

-- | Whether some element is true.
or :: Vector Bool -> Bool
or = G.or

-- | Equality with a given test of elements.
eqBy :: (a -> b -> Bool) -> Vector a -> Vector b -> Bool
eqBy = G.eqBy

-- | Lexicographic order with a given order of elements.
cmpBy :: (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cmpBy = G.cmpBy

-- | 'foldr' that also passes each index.
ifoldr :: (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr = G.ifoldr

-- | 'foldl' that also passes each index.
ifoldl :: (b -> Int -> a -> b) -> b -> Vector a -> b
ifoldl = G.ifoldl

-- | A strict 'ifoldr'.
ifoldr' :: (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr' = G.ifoldr'

-- | A strict 'ifoldl'.
ifoldl' :: (b -> Int -> a -> b) -> b -> Vector a -> b
ifoldl' = G.ifoldl'

-- | Folds from the right.
foldr :: (a -> b -> b) -> b -> Vector a -> b
foldr = G.foldr

-- | Folds from the left.
foldl :: (b -> a -> b) -> b -> Vector a -> b
foldl = G.foldl

-- | A strict 'foldr'.
foldr' :: (a -> b -> b) -> b -> Vector a -> b
foldr' = G.foldr'

-- | A strict 'foldl'.
foldl' :: (b -> a -> b) -> b -> Vector a -> b
foldl' = G.foldl'

-- | 'foldr' that starts from the last element.
foldr1 :: (a -> a -> a) -> Vector a -> a
foldr1 = G.foldr1

-- | 'foldl' that starts from the first element.
foldl1 :: (a -> a -> a) -> Vector a -> a
foldl1 = G.foldl1

-- | A strict 'foldr1'.
foldr1' :: (a -> a -> a) -> Vector a -> a
foldr1' = G.foldr1'

-- | A strict 'foldl1'.
foldl1' :: (a -> a -> a) -> Vector a -> a
foldl1' = G.foldl1'

-- | Combines a summary of each element.
foldMap :: Monoid m => (a -> m) -> Vector a -> m
foldMap = G.foldMap

-- | A strict 'foldMap'.
foldMap' :: Monoid m => (a -> m) -> Vector a -> m
foldMap' = G.foldMap'

-- | The elements as a list.
toList :: Vector a -> [a]
toList = G.toList

-- | The sum of the elements.
sum :: Num a => Vector a -> a
sum = G.sum

-- | The product of the elements.
product :: Num a => Vector a -> a
product = G.product

-- | The greatest element, which must exist.
maximum :: Ord a => Vector a -> a
maximum = G.maximum

-- | The least element, which must exist.
minimum :: Ord a => Vector a -> a
minimum = G.minimum

-- | The first greatest element in a given order.
maximumBy :: (a -> a -> Ordering) -> Vector a -> a
maximumBy = G.maximumBy

-- | The first least element in a given order.
minimumBy :: (a -> a -> Ordering) -> Vector a -> a
minimumBy = G.minimumBy

-- | The first index of the greatest element.
maxIndex :: Ord a => Vector a -> Int
maxIndex = G.maxIndex

-- | The first index of the least element.
minIndex :: Ord a => Vector a -> Int
minIndex = G.minIndex

-- | 'maxIndex' in a given order.
maxIndexBy :: (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy = G.maxIndexBy

-- | 'minIndex' in a given order.
minIndexBy :: (a -> a -> Ordering) -> Vector a -> Int
minIndexBy = G.minIndexBy

-- | 'foldM' that also passes each index.
ifoldM :: Monad m => (b -> Int -> a -> m b) -> b -> Vector a -> m b
ifoldM = G.ifoldM

-- | A strict 'ifoldM'.
ifoldM' :: Monad m => (b -> Int -> a -> m b) -> b -> Vector a -> m b
ifoldM' = G.ifoldM'

-- | Folds from the left with effects.
foldM :: Monad m => (b -> a -> m b) -> b -> Vector a -> m b
foldM = G.foldM

-- | A strict 'foldM'.
foldM' :: Monad m => (b -> a -> m b) -> b -> Vector a -> m b
foldM' = G.foldM'

-- | 'foldM' that starts from the first element.
fold1M :: Monad m => (a -> a -> m a) -> Vector a -> m a
fold1M = G.fold1M

-- | A strict 'fold1M'.
fold1M' :: Monad m => (a -> a -> m a) -> Vector a -> m a
fold1M' = G.fold1M'

-- | 'foldM' without the result.
foldM_ :: Monad m => (b -> a -> m b) -> b -> Vector a -> m ()
foldM_ = G.foldM_

-- | 'ifoldM' without the result.
ifoldM_ :: Monad m => (b -> Int -> a -> m b) -> b -> Vector a -> m ()
ifoldM_ = G.ifoldM_

-- | A strict 'foldM_'.
foldM'_ :: Monad m => (b -> a -> m b) -> b -> Vector a -> m ()
foldM'_ = G.foldM'_

-- | A strict 'ifoldM_'.
ifoldM'_ :: Monad m => (b -> Int -> a -> m b) -> b -> Vector a -> m ()
ifoldM'_ = G.ifoldM'_

-- | 'fold1M' without the result.
fold1M_ :: Monad m => (a -> a -> m a) -> Vector a -> m ()
fold1M_ = G.fold1M_

-- | A strict 'fold1M_'.
fold1M'_ :: Monad m => (a -> a -> m a) -> Vector a -> m ()
fold1M'_ = G.fold1M'_

-- | 'mapM_' that also passes each index.
imapM_ :: Monad m => (Int -> a -> m b) -> Vector a -> m ()
imapM_ = G.imapM_

-- | Runs an action for each element.
mapM_ :: Monad m => (a -> m b) -> Vector a -> m ()
mapM_ = G.mapM_

-- | 'mapM_' with the vector first.
forM_ :: Monad m => Vector a -> (a -> m b) -> m ()
forM_ = G.forM_

-- | 'imapM_' with the vector first.
iforM_ :: Monad m => Vector a -> (Int -> a -> m b) -> m ()
iforM_ = G.iforM_

-- | The last index that passes a test.
findIndexR :: (a -> Bool) -> Vector a -> Maybe Int
findIndexR = G.findIndexR

-- | The first element for which a function is greatest.
maximumOn :: Ord b => (a -> b) -> Vector a -> a
maximumOn = G.maximumOn

-- | The first element for which a function is least.
minimumOn :: Ord b => (a -> b) -> Vector a -> a
minimumOn = G.minimumOn
