-- | Arrays of lazy values, indexed from zero and sliced in constant time.
--
-- Each operation makes its whole result: pipelines are not fused.
module Data.Vector (
  Vector, MVector, convert,
  length, null, (!), (!?), head, last, unsafeIndex, unsafeHead, unsafeLast, indexM, headM, lastM,
  unsafeIndexM, unsafeHeadM, unsafeLastM, slice, init, tail, take, drop, splitAt, uncons, unsnoc,
  unsafeSlice, unsafeInit, unsafeTail, unsafeTake, unsafeDrop, takeWhile, dropWhile, span, break,
  groupBy, group, findIndex, find, elemIndex, elem, notElem, all, any, and, or, eqBy, cmpBy,
  ifoldr, ifoldl, ifoldr', ifoldl', foldr, foldl, foldr', foldl', foldr1, foldl1, foldr1',
  foldl1', foldMap, foldMap', toList, sum, product, maximum, minimum, maximumBy, minimumBy,
  maxIndex, minIndex, maxIndexBy, minIndexBy, ifoldM, ifoldM', foldM, foldM', fold1M, fold1M',
  foldM_, ifoldM_, foldM'_, ifoldM'_, fold1M_, fold1M'_, imapM_, mapM_, forM_, iforM_,
  empty, singleton, replicate, generate, iterateN, fromList, fromListN, unfoldr, unfoldrN,
  unfoldrExactN, constructN, constructrN, enumFromN, enumFromStepN, enumFromTo, enumFromThenTo,
  cons, snoc, (++), concat, force, reverse, map, imap, concatMap, imapMaybe, mapMaybe, ifilter,
  filter, uniq, partition, unstablePartition, partitionWith, iscanl, iscanl', iscanr, iscanr',
  scanl, prescanl, postscanl, scanl1, scanl', prescanl', postscanl', scanl1', scanr, prescanr,
  postscanr, scanr1, scanr', prescanr', postscanr', scanr1', indexed, izipWith, zipWith, zip,
  unzip, izipWith3, zipWith3, zip3, unzip3, izipWith4, zipWith4, zip4, unzip4, izipWith5,
  zipWith5, zip5, unzip5, izipWith6, zipWith6, zip6, unzip6,
  freeze, thaw, copy, unsafeFreeze, unsafeThaw, unsafeCopy, create, createT, modify, (//), accum,
  update, update_, accumulate, accumulate_, backpermute, unsafeUpd, unsafeUpdate, unsafeUpdate_,
  unsafeAccum, unsafeAccumulate, unsafeAccumulate_, unsafeBackpermute, findIndices, elemIndices,
  unfoldrNM, unfoldrM, unfoldrExactNM, generateM, replicateM, iterateNM, imapM, mapM, forM, iforM,
  izipWithM, zipWithM, izipWithM_, zipWithM_, imapMaybeM, mapMaybeM, filterM, catMaybes, sequence,
  sequence_, findIndexR, maximumOn, minimumOn,
) where

import Control.Monad.Primitive
import Dictum.Memory (ST)
import Dictum.Vector.Boxed (MVector, Vector)
import Dictum.Vector.Boxed.Make
import Dictum.Vector.Boxed.Query
import Dictum.Vector.Build (convert)
import Dictum.Vector.Effect qualified as G
import Prelude hiding (
  all, and, any, break, concat, concatMap, drop, dropWhile, elem, enumFromThenTo, enumFromTo,
  filter, foldMap, foldl, foldl1, foldr, foldr1, head, init, last, length, map, mapM, mapM_,
  maximum, minimum, notElem, null, or, product, replicate, reverse, scanl, scanl1, scanr, scanr1,
  sequence, sequence_, span, splitAt, sum, tail, take, takeWhile, unzip, unzip3, zip, zip3,
  zipWith, zipWith3, (++),
  )

infixl 9 //

-- | An immutable copy.
freeze :: PrimMonad m => MVector (PrimState m) a -> m (Vector a)
freeze = G.freeze

-- | A mutable copy.
thaw :: PrimMonad m => Vector a -> m (MVector (PrimState m) a)
thaw = G.thaw

-- | Copies into a mutable vector of the same length.
copy :: PrimMonad m => MVector (PrimState m) a -> Vector a -> m ()
copy = G.copy

-- | 'freeze' without copying; the vector must not be written again.
unsafeFreeze :: PrimMonad m => MVector (PrimState m) a -> m (Vector a)
unsafeFreeze = G.unsafeFreeze

-- | 'thaw' without copying; the immutable vector must not be read again.
unsafeThaw :: PrimMonad m => Vector a -> m (MVector (PrimState m) a)
unsafeThaw = G.unsafeThaw

-- | 'copy' without the check.
unsafeCopy :: PrimMonad m => MVector (PrimState m) a -> Vector a -> m ()
unsafeCopy = G.unsafeCopy

-- | Freezes the vector that a computation makes.
create :: (forall s. ST s (MVector s a)) -> Vector a
create run = G.create run

-- | 'create' for many vectors.
createT :: Traversable f => (forall s. ST s (f (MVector s a))) -> f (Vector a)
createT run = G.createT run

-- | Runs a destructive operation on a copy.
modify :: (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
modify run = G.modify run

-- | A copy with some elements replaced.
(//) :: Vector a -> [(Int, a)] -> Vector a
(//) = (G.//)

-- | A copy with values combined into some elements.
accum :: (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accum = G.accum

-- | '//' with a vector of entries.
update :: Vector a -> Vector (Int, a) -> Vector a
update = G.update

-- | 'update' with the indices and values apart.
update_ :: Vector a -> Vector Int -> Vector a -> Vector a
update_ = G.update_

-- | 'accum' with a vector of entries.
accumulate :: (a -> b -> a) -> Vector a -> Vector (Int, b) -> Vector a
accumulate = G.accumulate

-- | 'accumulate' with the indices and values apart.
accumulate_ :: (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
accumulate_ = G.accumulate_

-- | The elements at these indices.
backpermute :: Vector a -> Vector Int -> Vector a
backpermute = G.backpermute

-- | '//' for indices that must exist.
unsafeUpd :: Vector a -> [(Int, a)] -> Vector a
unsafeUpd = G.unsafeUpd

-- | 'update' for indices that must exist.
unsafeUpdate :: Vector a -> Vector (Int, a) -> Vector a
unsafeUpdate = G.unsafeUpdate

-- | 'update_' for indices that must exist.
unsafeUpdate_ :: Vector a -> Vector Int -> Vector a -> Vector a
unsafeUpdate_ = G.unsafeUpdate_

-- | 'accum' for indices that must exist.
unsafeAccum :: (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
unsafeAccum = G.unsafeAccum

-- | 'accumulate' for indices that must exist.
unsafeAccumulate :: (a -> b -> a) -> Vector a -> Vector (Int, b) -> Vector a
unsafeAccumulate = G.unsafeAccumulate

-- | 'accumulate_' for indices that must exist.
unsafeAccumulate_ :: (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
unsafeAccumulate_ = G.unsafeAccumulate_

-- | 'backpermute' without the checks.
unsafeBackpermute :: Vector a -> Vector Int -> Vector a
unsafeBackpermute = G.unsafeBackpermute

-- | The indices that pass a test.
findIndices :: (a -> Bool) -> Vector a -> Vector Int
findIndices = G.findIndices

-- | The indices of an element.
elemIndices :: Eq a => a -> Vector a -> Vector Int
elemIndices = G.elemIndices

-- | 'unfoldrM' of at most so many elements.
unfoldrNM :: Monad m => Int -> (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrNM = G.unfoldrNM

-- | Grows from a seed, with effects, until the action stops.
unfoldrM :: Monad m => (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrM = G.unfoldrM

-- | Grows exactly so many elements from a seed, with effects.
unfoldrExactNM :: Monad m => Int -> (b -> m (a, b)) -> b -> m (Vector a)
unfoldrExactNM = G.unfoldrExactNM

-- | So many elements, each from an action on its index.
generateM :: Monad m => Int -> (Int -> m a) -> m (Vector a)
generateM = G.generateM

-- | The results of running an action so many times.
replicateM :: Monad m => Int -> m a -> m (Vector a)
replicateM = G.replicateM

-- | The first so many results of running an action again and again.
iterateNM :: Monad m => Int -> (a -> m a) -> a -> m (Vector a)
iterateNM = G.iterateNM

-- | 'mapM' that also passes each index.
imapM :: Monad m => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapM = G.imapM

-- | The results of an action on each element.
mapM :: Monad m => (a -> m b) -> Vector a -> m (Vector b)
mapM = G.mapM

-- | 'mapM' with the vector first.
forM :: Monad m => Vector a -> (a -> m b) -> m (Vector b)
forM = G.forM

-- | 'imapM' with the vector first.
iforM :: Monad m => Vector a -> (Int -> a -> m b) -> m (Vector b)
iforM = G.iforM

-- | 'zipWithM' that also passes each index.
izipWithM :: Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
izipWithM = G.izipWithM

-- | The results of an action on the elements at each index.
zipWithM :: Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
zipWithM = G.zipWithM

-- | 'izipWithM' without the results.
izipWithM_ :: Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ = G.izipWithM_

-- | 'zipWithM' without the results.
zipWithM_ :: Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ = G.zipWithM_

-- | 'mapMaybeM' that also passes each index.
imapMaybeM :: Monad m => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
imapMaybeM = G.imapMaybeM

-- | Replaces or drops each element, with effects.
mapMaybeM :: Monad m => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
mapMaybeM = G.mapMaybeM

-- | Keeps the elements that pass a test with effects.
filterM :: Monad m => (a -> m Bool) -> Vector a -> m (Vector a)
filterM = G.filterM

-- | The values that are present.
catMaybes :: Vector (Maybe a) -> Vector a
catMaybes = mapMaybe id

-- | Runs each action and collects the results.
sequence :: Monad m => Vector (m a) -> m (Vector a)
sequence = mapM id

-- | Runs each action.
sequence_ :: Monad m => Vector (m a) -> m ()
sequence_ = mapM_ id
