-- | The operations that make unboxed vectors without effects, at their own types.
module Dictum.Vector.Unboxed.Make (
  empty, singleton, replicate, generate, iterateN, fromList, fromListN, unfoldr, unfoldrN,
  unfoldrExactN, constructN, constructrN, enumFromN, enumFromStepN, enumFromTo, enumFromThenTo,
  cons, snoc, (++), concat, force, reverse, map, imap, concatMap, imapMaybe, mapMaybe, ifilter,
  filter, uniq, partition, unstablePartition, partitionWith, iscanl, iscanl', iscanr, iscanr',
  scanl, prescanl, postscanl, scanl1, scanl', prescanl', postscanl', scanl1', scanr, prescanr,
  postscanr, scanr1, scanr', prescanr', postscanr', scanr1', indexed, izipWith, zipWith,
  izipWith3, zipWith3, izipWith4, zipWith4, izipWith5, zipWith5, izipWith6, zipWith6,
) where

import Dictum.Vector.Build qualified as G
import Dictum.Vector.Unbox (Vector, Unbox)
import Dictum.Vector.UnboxTuple ()
import Dictum.Vector.Zip qualified as G
import Prelude hiding (
  concat, concatMap, enumFromThenTo, enumFromTo, filter, map, replicate, reverse, scanl, scanl1,
  scanr, scanr1, zipWith, zipWith3, (++),
  )

infixr 5 ++

-- | No elements.
empty :: Unbox a => Vector a
empty = G.empty

-- | Just one element.
singleton :: Unbox a => a -> Vector a
singleton = G.singleton

-- | So many copies of an element.
replicate :: Unbox a => Int -> a -> Vector a
replicate = G.replicate

-- | So many elements, each computed from its index.
generate :: Unbox a => Int -> (Int -> a) -> Vector a
generate = G.generate

-- | The first so many results of applying a function again and again.
iterateN :: Unbox a => Int -> (a -> a) -> a -> Vector a
iterateN = G.iterateN

-- | The elements of a finite list.
fromList :: Unbox a => [a] -> Vector a
fromList = G.fromList

-- | At most so many elements of a list.
fromListN :: Unbox a => Int -> [a] -> Vector a
fromListN = G.fromListN

-- | Grows from a seed until the function stops.
unfoldr :: Unbox a => (b -> Maybe (a, b)) -> b -> Vector a
unfoldr = G.unfoldr

-- | 'unfoldr' of at most so many elements.
unfoldrN :: Unbox a => Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrN = G.unfoldrN

-- | Grows exactly so many elements from a seed.
unfoldrExactN :: Unbox a => Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactN = G.unfoldrExactN

-- | So many elements, each computed from those before it.
constructN :: Unbox a => Int -> (Vector a -> a) -> Vector a
constructN = G.constructN

-- | So many elements, each computed from those after it.
constructrN :: Unbox a => Int -> (Vector a -> a) -> Vector a
constructrN = G.constructrN

-- | So many numbers, counting up from the first.
enumFromN :: (Unbox a, Num a) => a -> Int -> Vector a
enumFromN = G.enumFromN

-- | 'enumFromN' with a given step.
enumFromStepN :: (Unbox a, Num a) => a -> a -> Int -> Vector a
enumFromStepN = G.enumFromStepN

-- | The elements of @[x .. y]@.
enumFromTo :: (Unbox a, Enum a) => a -> a -> Vector a
enumFromTo = G.enumFromTo

-- | The elements of @[x, y .. z]@.
enumFromThenTo :: (Unbox a, Enum a) => a -> a -> a -> Vector a
enumFromThenTo = G.enumFromThenTo

-- | A copy with an element in front.
cons :: Unbox a => a -> Vector a -> Vector a
cons = G.cons

-- | A copy with an element at the end.
snoc :: Unbox a => Vector a -> a -> Vector a
snoc = G.snoc

-- | Joins two.
(++) :: Unbox a => Vector a -> Vector a -> Vector a
(++) = (G.++)

-- | Joins many.
concat :: Unbox a => [Vector a] -> Vector a
concat = G.concat

-- | A copy that shares no memory with anything larger.
force :: Unbox a => Vector a -> Vector a
force = G.force

-- | The elements in the opposite order.
reverse :: Unbox a => Vector a -> Vector a
reverse = G.reverse

-- | Applies a function to every element.
map :: (Unbox a, Unbox b) => (a -> b) -> Vector a -> Vector b
map = G.map

-- | 'map' that also passes each index.
imap :: (Unbox a, Unbox b) => (Int -> a -> b) -> Vector a -> Vector b
imap = G.imap

-- | Joins the results of a function.
concatMap :: (Unbox a, Unbox b) => (a -> Vector b) -> Vector a -> Vector b
concatMap = G.concatMap

-- | 'mapMaybe' that also passes each index.
imapMaybe :: (Unbox a, Unbox b) => (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe = G.imapMaybe

-- | Replaces or drops each element.
mapMaybe :: (Unbox a, Unbox b) => (a -> Maybe b) -> Vector a -> Vector b
mapMaybe = G.mapMaybe

-- | 'filter' that also passes each index.
ifilter :: Unbox a => (Int -> a -> Bool) -> Vector a -> Vector a
ifilter = G.ifilter

-- | Keeps the elements that pass a test.
filter :: Unbox a => (a -> Bool) -> Vector a -> Vector a
filter = G.filter

-- | Drops each element that equals the one before.
uniq :: (Unbox a, Eq a) => Vector a -> Vector a
uniq = G.uniq

-- | The elements that pass a test, and those that fail.
partition :: Unbox a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
partition = G.partition

-- | 'partition' with no promise about order.
unstablePartition :: Unbox a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
unstablePartition = G.unstablePartition

-- | Sends each element to one of two vectors.
partitionWith ::
  (Unbox a, Unbox b, Unbox c) => (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith = G.partitionWith

-- | 'scanl' that also passes each index.
iscanl :: (Unbox a, Unbox b) => (Int -> b -> a -> b) -> b -> Vector a -> Vector b
iscanl = G.iscanl

-- | A strict 'iscanl'.
iscanl' :: (Unbox a, Unbox b) => (Int -> b -> a -> b) -> b -> Vector a -> Vector b
iscanl' = G.iscanl'

-- | 'scanr' that also passes each index.
iscanr :: (Unbox a, Unbox b) => (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr = G.iscanr

-- | A strict 'iscanr'.
iscanr' :: (Unbox a, Unbox b) => (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr' = G.iscanr'

-- | The successive results of a left fold.
scanl :: (Unbox a, Unbox b) => (b -> a -> b) -> b -> Vector a -> Vector b
scanl = G.scanl

-- | 'scanl' without the final result.
prescanl :: (Unbox a, Unbox b) => (b -> a -> b) -> b -> Vector a -> Vector b
prescanl = G.prescanl

-- | 'scanl' without the starting value.
postscanl :: (Unbox a, Unbox b) => (b -> a -> b) -> b -> Vector a -> Vector b
postscanl = G.postscanl

-- | 'scanl' that starts from the first element.
scanl1 :: Unbox a => (a -> a -> a) -> Vector a -> Vector a
scanl1 = G.scanl1

-- | A strict 'scanl'.
scanl' :: (Unbox a, Unbox b) => (b -> a -> b) -> b -> Vector a -> Vector b
scanl' = G.scanl'

-- | A strict 'prescanl'.
prescanl' :: (Unbox a, Unbox b) => (b -> a -> b) -> b -> Vector a -> Vector b
prescanl' = G.prescanl'

-- | A strict 'postscanl'.
postscanl' :: (Unbox a, Unbox b) => (b -> a -> b) -> b -> Vector a -> Vector b
postscanl' = G.postscanl'

-- | A strict 'scanl1'.
scanl1' :: Unbox a => (a -> a -> a) -> Vector a -> Vector a
scanl1' = G.scanl1'

-- | The successive results of a right fold.
scanr :: (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
scanr = G.scanr

-- | 'scanr' without the final result.
prescanr :: (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
prescanr = G.prescanr

-- | 'scanr' without the starting value.
postscanr :: (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
postscanr = G.postscanr

-- | 'scanr' that starts from the last element.
scanr1 :: Unbox a => (a -> a -> a) -> Vector a -> Vector a
scanr1 = G.scanr1

-- | A strict 'scanr'.
scanr' :: (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
scanr' = G.scanr'

-- | A strict 'prescanr'.
prescanr' :: (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
prescanr' = G.prescanr'

-- | A strict 'postscanr'.
postscanr' :: (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
postscanr' = G.postscanr'

-- | A strict 'scanr1'.
scanr1' :: Unbox a => (a -> a -> a) -> Vector a -> Vector a
scanr1' = G.scanr1'

-- | Each element with its index.
indexed :: Unbox a => Vector a -> Vector (Int, a)
indexed = G.indexed

-- | 'zipWith' that also passes each index.
izipWith :: (Unbox a, Unbox b, Unbox r) => (Int -> a -> b -> r) -> Vector a -> Vector b -> Vector r
izipWith = G.izipWith

-- | Combines elements by index, as far as the shorter goes.
zipWith :: (Unbox a, Unbox b, Unbox r) => (a -> b -> r) -> Vector a -> Vector b -> Vector r
zipWith = G.zipWith

-- | 'izipWith' for three.
izipWith3 ::
  (Unbox a, Unbox b, Unbox c, Unbox r) =>
  (Int -> a -> b -> c -> r) -> Vector a -> Vector b -> Vector c -> Vector r
izipWith3 = G.izipWith3

-- | 'zipWith' for three.
zipWith3 ::
  (Unbox a, Unbox b, Unbox c, Unbox r) =>
  (a -> b -> c -> r) -> Vector a -> Vector b -> Vector c -> Vector r
zipWith3 = G.zipWith3

-- | 'izipWith' for four.
izipWith4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox r) =>
  (Int -> a -> b -> c -> d -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector r
izipWith4 = G.izipWith4

-- | 'zipWith' for four.
zipWith4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox r) =>
  (a -> b -> c -> d -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector r
zipWith4 = G.zipWith4

-- | 'izipWith' for five.
izipWith5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox r) =>
  (Int -> a -> b -> c -> d -> e -> r) -> Vector a -> Vector b -> Vector c -> Vector d ->
  Vector e -> Vector r
izipWith5 = G.izipWith5

-- | 'zipWith' for five.
zipWith5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox r) =>
  (a -> b -> c -> d -> e -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e ->
  Vector r
zipWith5 = G.zipWith5

-- | 'izipWith' for six.
izipWith6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f, Unbox r) =>
  (Int -> a -> b -> c -> d -> e -> f -> r) -> Vector a -> Vector b -> Vector c -> Vector d ->
  Vector e -> Vector f -> Vector r
izipWith6 = G.izipWith6

-- | 'zipWith' for six.
zipWith6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f, Unbox r) =>
  (a -> b -> c -> d -> e -> f -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e ->
  Vector f -> Vector r
zipWith6 = G.zipWith6
