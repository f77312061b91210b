-- | The operations that make boxed vectors without effects, at their own types.
module Dictum.Vector.Boxed.Make (
  empty, singleton, replicate, generate, iterateN, fromList, fromListN, unfoldr, unfoldrN,
  unfoldrExactN, constructN, constructrN, enumFromN, enumFromStepN, enumFromTo, enumFromThenTo,
  cons, snoc, (++), concat, force, reverse, map, imap, concatMap, imapMaybe, mapMaybe, ifilter,
  filter, uniq, partition, unstablePartition, partitionWith, iscanl, iscanl', iscanr, iscanr',
  scanl, prescanl, postscanl, scanl1, scanl', prescanl', postscanl', scanl1', scanr, prescanr,
  postscanr, scanr1, scanr', prescanr', postscanr', scanr1', indexed, izipWith, zipWith, zip,
  unzip, izipWith3, zipWith3, zip3, unzip3, izipWith4, zipWith4, zip4, unzip4, izipWith5,
  zipWith5, zip5, unzip5, izipWith6, zipWith6, zip6, unzip6,
) where

import Dictum.Vector.Boxed (Vector)
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Zip qualified as G
import Prelude hiding (
  concat, concatMap, enumFromThenTo, enumFromTo, filter, map, replicate, reverse, scanl, scanl1,
  scanr, scanr1, unzip, unzip3, zip, zip3, zipWith, zipWith3, (++),
  )

infixr 5 ++

-- | No elements.
empty :: Vector a
empty = G.empty

-- | Just one element.
singleton :: a -> Vector a
singleton = G.singleton

-- | So many copies of an element.
replicate :: Int -> a -> Vector a
replicate = G.replicate

-- | So many elements, each computed from its index.
generate :: Int -> (Int -> a) -> Vector a
generate = G.generate

-- | The first so many results of applying a function again and again.
iterateN :: Int -> (a -> a) -> a -> Vector a
iterateN = G.iterateN

-- | The elements of a finite list.
fromList :: [a] -> Vector a
fromList = G.fromList

-- | At most so many elements of a list.
fromListN :: Int -> [a] -> Vector a
fromListN = G.fromListN

-- | Grows from a seed until the function stops.
unfoldr :: (b -> Maybe (a, b)) -> b -> Vector a
unfoldr = G.unfoldr

-- | 'unfoldr' of at most so many elements.
unfoldrN :: Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrN = G.unfoldrN

-- | Grows exactly so many elements from a seed.
unfoldrExactN :: Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactN = G.unfoldrExactN

-- | So many elements, each computed from those before it.
constructN :: Int -> (Vector a -> a) -> Vector a
constructN = G.constructN

-- | So many elements, each computed from those after it.
constructrN :: Int -> (Vector a -> a) -> Vector a
constructrN = G.constructrN

-- | So many numbers, counting up from the first.
enumFromN :: Num a => a -> Int -> Vector a
enumFromN = G.enumFromN

-- | 'enumFromN' with a given step.
enumFromStepN :: Num a => a -> a -> Int -> Vector a
enumFromStepN = G.enumFromStepN

-- | The elements of @[x .. y]@.
enumFromTo :: Enum a => a -> a -> Vector a
enumFromTo = G.enumFromTo

-- | The elements of @[x, y .. z]@.
enumFromThenTo :: Enum a => a -> a -> a -> Vector a
enumFromThenTo = G.enumFromThenTo

-- | A copy with an element in front.
cons :: a -> Vector a -> Vector a
cons = G.cons

-- | A copy with an element at the end.
snoc :: Vector a -> a -> Vector a
snoc = G.snoc

-- | Joins two.
(++) :: Vector a -> Vector a -> Vector a
(++) = (G.++)

-- | Joins many.
concat :: [Vector a] -> Vector a
concat = G.concat

-- | A copy that shares no memory with anything larger.
force :: Vector a -> Vector a
force = G.force

-- | The elements in the opposite order.
reverse :: Vector a -> Vector a
reverse = G.reverse

-- | Applies a function to every element.
map :: (a -> b) -> Vector a -> Vector b
map = G.map

-- | 'map' that also passes each index.
imap :: (Int -> a -> b) -> Vector a -> Vector b
imap = G.imap

-- | Joins the results of a function.
concatMap :: (a -> Vector b) -> Vector a -> Vector b
concatMap = G.concatMap

-- | 'mapMaybe' that also passes each index.
imapMaybe :: (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe = G.imapMaybe

-- | Replaces or drops each element.
mapMaybe :: (a -> Maybe b) -> Vector a -> Vector b
mapMaybe = G.mapMaybe

-- | 'filter' that also passes each index.
ifilter :: (Int -> a -> Bool) -> Vector a -> Vector a
ifilter = G.ifilter

-- | Keeps the elements that pass a test.
filter :: (a -> Bool) -> Vector a -> Vector a
filter = G.filter

-- | Drops each element that equals the one before.
uniq :: Eq a => Vector a -> Vector a
uniq = G.uniq

-- | The elements that pass a test, and those that fail.
partition :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
partition = G.partition

-- | 'partition' with no promise about order.
unstablePartition :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
unstablePartition = G.unstablePartition

-- | Sends each element to one of two vectors.
partitionWith :: (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith = G.partitionWith

-- | 'scanl' that also passes each index.
iscanl :: (Int -> b -> a -> b) -> b -> Vector a -> Vector b
iscanl = G.iscanl

-- | A strict 'iscanl'.
iscanl' :: (Int -> b -> a -> b) -> b -> Vector a -> Vector b
iscanl' = G.iscanl'

-- | 'scanr' that also passes each index.
iscanr :: (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr = G.iscanr

-- | A strict 'iscanr'.
iscanr' :: (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr' = G.iscanr'

-- | The successive results of a left fold.
scanl :: (b -> a -> b) -> b -> Vector a -> Vector b
scanl = G.scanl

-- | 'scanl' without the final result.
prescanl :: (b -> a -> b) -> b -> Vector a -> Vector b
prescanl = G.prescanl

-- | 'scanl' without the starting value.
postscanl :: (b -> a -> b) -> b -> Vector a -> Vector b
postscanl = G.postscanl

-- | 'scanl' that starts from the first element.
scanl1 :: (a -> a -> a) -> Vector a -> Vector a
scanl1 = G.scanl1

-- | A strict 'scanl'.
scanl' :: (b -> a -> b) -> b -> Vector a -> Vector b
scanl' = G.scanl'

-- | A strict 'prescanl'.
prescanl' :: (b -> a -> b) -> b -> Vector a -> Vector b
prescanl' = G.prescanl'

-- | A strict 'postscanl'.
postscanl' :: (b -> a -> b) -> b -> Vector a -> Vector b
postscanl' = G.postscanl'

-- | A strict 'scanl1'.
scanl1' :: (a -> a -> a) -> Vector a -> Vector a
scanl1' = G.scanl1'

-- | The successive results of a right fold.
scanr :: (a -> b -> b) -> b -> Vector a -> Vector b
scanr = G.scanr

-- | 'scanr' without the final result.
prescanr :: (a -> b -> b) -> b -> Vector a -> Vector b
prescanr = G.prescanr

-- | 'scanr' without the starting value.
postscanr :: (a -> b -> b) -> b -> Vector a -> Vector b
postscanr = G.postscanr

-- | 'scanr' that starts from the last element.
scanr1 :: (a -> a -> a) -> Vector a -> Vector a
scanr1 = G.scanr1

-- | A strict 'scanr'.
scanr' :: (a -> b -> b) -> b -> Vector a -> Vector b
scanr' = G.scanr'

-- | A strict 'prescanr'.
prescanr' :: (a -> b -> b) -> b -> Vector a -> Vector b
prescanr' = G.prescanr'

-- | A strict 'postscanr'.
postscanr' :: (a -> b -> b) -> b -> Vector a -> Vector b
postscanr' = G.postscanr'

-- | A strict 'scanr1'.
scanr1' :: (a -> a -> a) -> Vector a -> Vector a
scanr1' = G.scanr1'

-- | Each element with its index.
indexed :: Vector a -> Vector (Int, a)
indexed = G.indexed

-- | 'zipWith' that also passes each index.
izipWith :: (Int -> a -> b -> r) -> Vector a -> Vector b -> Vector r
izipWith = G.izipWith

-- | Combines elements by index, as far as the shorter goes.
zipWith :: (a -> b -> r) -> Vector a -> Vector b -> Vector r
zipWith = G.zipWith

-- | Pairs elements by index.
zip :: Vector a -> Vector b -> Vector (a, b)
zip = G.zip

-- | Separates pairs.
unzip :: Vector (a, b) -> (Vector a, Vector b)
unzip = G.unzip

-- | 'izipWith' for three.
izipWith3 :: (Int -> a -> b -> c -> r) -> Vector a -> Vector b -> Vector c -> Vector r
izipWith3 = G.izipWith3

-- | 'zipWith' for three.
zipWith3 :: (a -> b -> c -> r) -> Vector a -> Vector b -> Vector c -> Vector r
zipWith3 = G.zipWith3

-- | 'zip' for three.
zip3 :: Vector a -> Vector b -> Vector c -> Vector (a, b, c)
zip3 = G.zip3

-- | 'unzip' for three.
unzip3 :: Vector (a, b, c) -> (Vector a, Vector b, Vector c)
unzip3 = G.unzip3

-- | 'izipWith' for four.
izipWith4 ::
  (Int -> a -> b -> c -> d -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector r
izipWith4 = G.izipWith4

-- | 'zipWith' for four.
zipWith4 :: (a -> b -> c -> d -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector r
zipWith4 = G.zipWith4

-- | 'zip' for four.
zip4 :: Vector a -> Vector b -> Vector c -> Vector d -> Vector (a, b, c, d)
zip4 = G.zip4

-- | 'unzip' for four.
unzip4 :: Vector (a, b, c, d) -> (Vector a, Vector b, Vector c, Vector d)
unzip4 = G.unzip4

-- | 'izipWith' for five.
izipWith5 ::
  (Int -> a -> b -> c -> d -> e -> r) -> Vector a -> Vector b -> Vector c -> Vector d ->
  Vector e -> Vector r
izipWith5 = G.izipWith5

-- | 'zipWith' for five.
zipWith5 ::
  (a -> b -> c -> d -> e -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e ->
  Vector r
zipWith5 = G.zipWith5

-- | 'zip' for five.
zip5 :: Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector (a, b, c, d, e)
zip5 = G.zip5

-- | 'unzip' for five.
unzip5 :: Vector (a, b, c, d, e) -> (Vector a, Vector b, Vector c, Vector d, Vector e)
unzip5 = G.unzip5

-- | 'izipWith' for six.
izipWith6 ::
  (Int -> a -> b -> c -> d -> e -> f -> r) -> Vector a -> Vector b -> Vector c -> Vector d ->
  Vector e -> Vector f -> Vector r
izipWith6 = G.izipWith6

-- | 'zipWith' for six.
zipWith6 ::
  (a -> b -> c -> d -> e -> f -> r) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e ->
  Vector f -> Vector r
zipWith6 = G.zipWith6

-- | 'zip' for six.
zip6 ::
  Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector (a, b, c, d, e, f)
zip6 = G.zip6

-- | 'unzip' for six.
unzip6 :: Vector (a, b, c, d, e, f) -> (Vector a, Vector b, Vector c, Vector d, Vector e, Vector f)
unzip6 = G.unzip6
