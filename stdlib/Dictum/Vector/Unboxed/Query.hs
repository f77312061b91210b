-- | The operations that read unboxed vectors, at their own types.
module Dictum.Vector.Unboxed.Query (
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

import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Slice qualified as G
import Dictum.Vector.Unbox (Vector, Unbox)
import Prelude hiding (
  all, and, any, break, drop, dropWhile, elem, foldMap, foldl, foldl1, foldr, foldr1, head, init,
  last, length, mapM_, maximum, minimum, notElem, null, or, product, span, splitAt, sum, tail,
  take, takeWhile,
  )

infixl 9 !, !?

infix 4 `elem`, `notElem`

-- | The number of elements.
length :: Unbox a => Vector a -> Int
length = G.length

-- | Whether there are no elements.
null :: Unbox a => Vector a -> Bool
null = G.null

-- | The element at an index that must exist.
(!) :: Unbox a => Vector a -> Int -> a
(!) = (G.!)

-- | The element at an index, if any.
(!?) :: Unbox a => Vector a -> Int -> Maybe a
(!?) = (G.!?)

-- | The first element, which must exist.
head :: Unbox a => Vector a -> a
head = G.head

-- | The last element, which must exist.
last :: Unbox a => Vector a -> a
last = G.last

-- | '!' without the check.
unsafeIndex :: Unbox a => Vector a -> Int -> a
unsafeIndex = G.unsafeIndex

-- | 'head' without the check.
unsafeHead :: Unbox a => Vector a -> a
unsafeHead = G.unsafeHead

-- | 'last' without the check.
unsafeLast :: Unbox a => Vector a -> a
unsafeLast = G.unsafeLast

-- | Fetches an element without evaluating it.
indexM :: (Unbox a, Monad m) => Vector a -> Int -> m a
indexM = G.indexM

-- | 'indexM' of the first element.
headM :: (Unbox a, Monad m) => Vector a -> m a
headM = G.headM

-- | 'indexM' of the last element.
lastM :: (Unbox a, Monad m) => Vector a -> m a
lastM = G.lastM

-- | 'indexM' without the check.
unsafeIndexM :: (Unbox a, Monad m) => Vector a -> Int -> m a
unsafeIndexM = G.unsafeIndexM

-- | 'headM' without the check.
unsafeHeadM :: (Unbox a, Monad m) => Vector a -> m a
unsafeHeadM = G.unsafeHeadM

-- | 'lastM' without the check.
unsafeLastM :: (Unbox a, Monad m) => Vector a -> m a
unsafeLastM = G.unsafeLastM

-- | The part from an offset, for a count.
slice :: Unbox a => Int -> Int -> Vector a -> Vector a
slice = G.slice

-- | All but the last element, which must exist.
init :: Unbox a => Vector a -> Vector a
init = G.init

-- | All but the first element, which must exist.
tail :: Unbox a => Vector a -> Vector a
tail = G.tail

-- | The first so many elements.
take :: Unbox a => Int -> Vector a -> Vector a
take = G.take

-- | All but the first so many elements.
drop :: Unbox a => Int -> Vector a -> Vector a
drop = G.drop

-- | Both 'take' and 'drop'.
splitAt :: Unbox a => Int -> Vector a -> (Vector a, Vector a)
splitAt = G.splitAt

-- | The first element and the rest, if any.
uncons :: Unbox a => Vector a -> Maybe (a, Vector a)
uncons = G.uncons

-- | The rest and the last element, if any.
unsnoc :: Unbox a => Vector a -> Maybe (Vector a, a)
unsnoc = G.unsnoc

-- | 'slice' without the check.
unsafeSlice :: Unbox a => Int -> Int -> Vector a -> Vector a
unsafeSlice = G.unsafeSlice

-- | 'init' without the check.
unsafeInit :: Unbox a => Vector a -> Vector a
unsafeInit = G.unsafeInit

-- | 'tail' without the check.
unsafeTail :: Unbox a => Vector a -> Vector a
unsafeTail = G.unsafeTail

-- | 'take' of a count that must be in range.
unsafeTake :: Unbox a => Int -> Vector a -> Vector a
unsafeTake = G.unsafeTake

-- | 'drop' of a count that must be in range.
unsafeDrop :: Unbox a => Int -> Vector a -> Vector a
unsafeDrop = G.unsafeDrop

-- | The longest prefix that passes a test.
takeWhile :: Unbox a => (a -> Bool) -> Vector a -> Vector a
takeWhile = G.takeWhile

-- | What 'takeWhile' leaves.
dropWhile :: Unbox a => (a -> Bool) -> Vector a -> Vector a
dropWhile = G.dropWhile

-- | Both 'takeWhile' and 'dropWhile'.
span :: Unbox a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
span = G.span

-- | 'span' with the opposite test.
break :: Unbox a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
break = G.break

-- | Cuts into runs whose elements all match their first.
groupBy :: Unbox a => (a -> a -> Bool) -> Vector a -> [Vector a]
groupBy = G.groupBy

-- | Cuts into runs of equal elements.
group :: (Unbox a, Eq a) => Vector a -> [Vector a]
group = G.group

-- | The first index that passes a test.
findIndex :: Unbox a => (a -> Bool) -> Vector a -> Maybe Int
findIndex = G.findIndex

-- | The first element that passes a test.
find :: Unbox a => (a -> Bool) -> Vector a -> Maybe a
find = G.find

-- | The first index of an element.
elemIndex :: (Unbox a, Eq a) => a -> Vector a -> Maybe Int
elemIndex = G.elemIndex

-- | Whether an element occurs.
elem :: (Unbox a, Eq a) => a -> Vector a -> Bool
elem = G.elem

-- | Whether an element is absent.
notElem :: (Unbox a, Eq a) => a -> Vector a -> Bool
notElem = G.notElem

-- | Whether every element passes a test.
all :: Unbox a => (a -> Bool) -> Vector a -> Bool
all = G.all

-- | Whether some element passes a test.
any :: Unbox a => (a -> Bool) -> Vector a -> Bool
any = G.any

-- | Whether every element is true.
and :: Vector Bool -> Bool
and = G.and

-- | Whether some element is true.
or :: Vector Bool -> Bool
or = G.or

-- | Equality with a given test of elements.
eqBy :: (Unbox a, Unbox b) => (a -> b -> Bool) -> Vector a -> Vector b -> Bool
eqBy = G.eqBy

-- | Lexicographic order with a given order of elements.
cmpBy :: (Unbox a, Unbox b) => (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cmpBy = G.cmpBy

-- | 'foldr' that also passes each index.
ifoldr :: Unbox a => (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr = G.ifoldr

-- | 'foldl' that also passes each index.
ifoldl :: Unbox a => (b -> Int -> a -> b) -> b -> Vector a -> b
ifoldl = G.ifoldl

-- | A strict 'ifoldr'.
ifoldr' :: Unbox a => (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr' = G.ifoldr'

-- | A strict 'ifoldl'.
ifoldl' :: Unbox a => (b -> Int -> a -> b) -> b -> Vector a -> b
ifoldl' = G.ifoldl'

-- | Folds from the right.
foldr :: Unbox a => (a -> b -> b) -> b -> Vector a -> b
foldr = G.foldr

-- | Folds from the left.
foldl :: Unbox a => (b -> a -> b) -> b -> Vector a -> b
foldl = G.foldl

-- | A strict 'foldr'.
foldr' :: Unbox a => (a -> b -> b) -> b -> Vector a -> b
foldr' = G.foldr'

-- | A strict 'foldl'.
foldl' :: Unbox a => (b -> a -> b) -> b -> Vector a -> b
foldl' = G.foldl'

-- | 'foldr' that starts from the last element.
foldr1 :: Unbox a => (a -> a -> a) -> Vector a -> a
foldr1 = G.foldr1

-- | 'foldl' that starts from the first element.
foldl1 :: Unbox a => (a -> a -> a) -> Vector a -> a
foldl1 = G.foldl1

-- | A strict 'foldr1'.
foldr1' :: Unbox a => (a -> a -> a) -> Vector a -> a
foldr1' = G.foldr1'

-- | A strict 'foldl1'.
foldl1' :: Unbox a => (a -> a -> a) -> Vector a -> a
foldl1' = G.foldl1'

-- | Combines a summary of each element.
foldMap :: (Monoid m, Unbox a) => (a -> m) -> Vector a -> m
foldMap = G.foldMap

-- | A strict 'foldMap'.
foldMap' :: (Monoid m, Unbox a) => (a -> m) -> Vector a -> m
foldMap' = G.foldMap'

-- | The elements as a list.
toList :: Unbox a => Vector a -> [a]
toList = G.toList

-- | The sum of the elements.
sum :: (Unbox a, Num a) => Vector a -> a
sum = G.sum

-- | The product of the elements.
product :: (Unbox a, Num a) => Vector a -> a
product = G.product

-- | The greatest element, which must exist.
maximum :: (Unbox a, Ord a) => Vector a -> a
maximum = G.maximum

-- | The least element, which must exist.
minimum :: (Unbox a, Ord a) => Vector a -> a
minimum = G.minimum

-- | The first greatest element in a given order.
maximumBy :: Unbox a => (a -> a -> Ordering) -> Vector a -> a
maximumBy = G.maximumBy

-- | The first least element in a given order.
minimumBy :: Unbox a => (a -> a -> Ordering) -> Vector a -> a
minimumBy = G.minimumBy

-- | The first index of the greatest element.
maxIndex :: (Unbox a, Ord a) => Vector a -> Int
maxIndex = G.maxIndex

-- | The first index of the least element.
minIndex :: (Unbox a, Ord a) => Vector a -> Int
minIndex = G.minIndex

-- | 'maxIndex' in a given order.
maxIndexBy :: Unbox a => (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy = G.maxIndexBy

-- | 'minIndex' in a given order.
minIndexBy :: Unbox a => (a -> a -> Ordering) -> Vector a -> Int
minIndexBy = G.minIndexBy

-- | 'foldM' that also passes each index.
ifoldM :: (Monad m, Unbox a) => (b -> Int -> a -> m b) -> b -> Vector a -> m b
ifoldM = G.ifoldM

-- | A strict 'ifoldM'.
ifoldM' :: (Monad m, Unbox a) => (b -> Int -> a -> m b) -> b -> Vector a -> m b
ifoldM' = G.ifoldM'

-- | Folds from the left with effects.
foldM :: (Monad m, Unbox a) => (b -> a -> m b) -> b -> Vector a -> m b
foldM = G.foldM

-- | A strict 'foldM'.
foldM' :: (Monad m, Unbox a) => (b -> a -> m b) -> b -> Vector a -> m b
foldM' = G.foldM'

-- | 'foldM' that starts from the first element.
fold1M :: (Monad m, Unbox a) => (a -> a -> m a) -> Vector a -> m a
fold1M = G.fold1M

-- | A strict 'fold1M'.
fold1M' :: (Monad m, Unbox a) => (a -> a -> m a) -> Vector a -> m a
fold1M' = G.fold1M'

-- | 'foldM' without the result.
foldM_ :: (Monad m, Unbox a) => (b -> a -> m b) -> b -> Vector a -> m ()
foldM_ = G.foldM_

-- | 'ifoldM' without the result.
ifoldM_ :: (Monad m, Unbox a) => (b -> Int -> a -> m b) -> b -> Vector a -> m ()
ifoldM_ = G.ifoldM_

-- | A strict 'foldM_'.
foldM'_ :: (Monad m, Unbox a) => (b -> a -> m b) -> b -> Vector a -> m ()
foldM'_ = G.foldM'_

-- | A strict 'ifoldM_'.
ifoldM'_ :: (Monad m, Unbox a) => (b -> Int -> a -> m b) -> b -> Vector a -> m ()
ifoldM'_ = G.ifoldM'_

-- | 'fold1M' without the result.
fold1M_ :: (Monad m, Unbox a) => (a -> a -> m a) -> Vector a -> m ()
fold1M_ = G.fold1M_

-- | A strict 'fold1M_'.
fold1M'_ :: (Monad m, Unbox a) => (a -> a -> m a) -> Vector a -> m ()
fold1M'_ = G.fold1M'_

-- | 'mapM_' that also passes each index.
imapM_ :: (Monad m, Unbox a) => (Int -> a -> m b) -> Vector a -> m ()
imapM_ = G.imapM_

-- | Runs an action for each element.
mapM_ :: (Monad m, Unbox a) => (a -> m b) -> Vector a -> m ()
mapM_ = G.mapM_

-- | 'mapM_' with the vector first.
forM_ :: (Monad m, Unbox a) => Vector a -> (a -> m b) -> m ()
forM_ = G.forM_

-- | 'imapM_' with the vector first.
iforM_ :: (Monad m, Unbox a) => Vector a -> (Int -> a -> m b) -> m ()
iforM_ = G.iforM_

-- | The last index that passes a test.
findIndexR :: Unbox a => (a -> Bool) -> Vector a -> Maybe Int
findIndexR = G.findIndexR

-- | The first element for which a function is greatest.
maximumOn :: (Unbox a, Ord b) => (a -> b) -> Vector a -> a
maximumOn = G.maximumOn

-- | The first element for which a function is least.
minimumOn :: (Unbox a, Ord b) => (a -> b) -> Vector a -> a
minimumOn = G.minimumOn
