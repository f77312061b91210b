-- | Operations on every kind of immutable vector.
module Data.Vector.Generic (
  Vector (..), Mutable, convert,
  length, null, (!), (!?), head, last, unsafeIndex, unsafeHead, unsafeLast, indexM, headM, lastM,
  unsafeIndexM, unsafeHeadM, unsafeLastM, slice, init, tail, take, drop, splitAt, uncons, unsnoc,
  unsafeSlice, unsafeInit, unsafeTail, unsafeTake, unsafeDrop, takeWhile, dropWhile, span, break,
  groupBy, group, findIndex, find, elemIndex, elem, notElem, all, any, and, or, eqBy, cmpBy,
  empty, singleton, replicate, generate, iterateN, fromList, fromListN, unfoldr, unfoldrN,
  unfoldrExactN, constructN, constructrN, enumFromN, enumFromStepN, enumFromTo, enumFromThenTo,
  cons, snoc, (++), concat, force, reverse, map, imap, concatMap, imapMaybe, mapMaybe, ifilter,
  filter, uniq, partition, unstablePartition, partitionWith, iscanl, iscanl', iscanr, iscanr',
  scanl, prescanl, postscanl, scanl1, scanl', prescanl', postscanl', scanl1', scanr, prescanr,
  postscanr, scanr1, scanr', prescanr', postscanr', scanr1',
  ifoldr, ifoldl, ifoldr', ifoldl', foldr, foldl, foldr', foldl', foldr1, foldl1, foldr1',
  foldl1', foldMap, foldMap', toList, sum, product, maximum, minimum, maximumBy, minimumBy,
  maxIndex, minIndex, maxIndexBy, minIndexBy, ifoldM, ifoldM', foldM, foldM', fold1M, fold1M',
  foldM_, ifoldM_, foldM'_, ifoldM'_, fold1M_, fold1M'_, imapM_, mapM_, forM_, iforM_,
  indexed, izipWith, zipWith, zip, unzip, izipWith3, zipWith3, zip3, unzip3, izipWith4, zipWith4,
  zip4, unzip4, izipWith5, zipWith5, zip5, unzip5, izipWith6, zipWith6, zip6, unzip6,
  freeze, thaw, copy, unsafeFreeze, unsafeThaw, unsafeCopy, create, createT, modify, (//), accum,
  update, update_, accumulate, accumulate_, backpermute, unsafeUpd, unsafeUpdate, unsafeUpdate_,
  unsafeAccum, unsafeAccumulate, unsafeAccumulate_, unsafeBackpermute, findIndices, elemIndices,
  unfoldrNM, unfoldrM, unfoldrExactNM, generateM, replicateM, iterateNM, imapM, mapM, forM, iforM,
  izipWithM, zipWithM, izipWithM_, zipWithM_, imapMaybeM, mapMaybeM, filterM,
  eq, cmp, sequence, sequence_, concatNE, stream, streamR, unstream, unstreamR, unstreamM,
  showsPrec, readPrec, liftShowsPrec, liftReadsPrec, findIndexR, maximumOn, minimumOn,
) where

import Data.List.NonEmpty (NonEmpty (..))
import Data.Vector.Fusion.Stream.Monadic qualified as Stream
import Dictum.Vector.Build
import Dictum.Vector.Bundle
import Dictum.Vector.Class
import Dictum.Vector.Effect
import Dictum.Vector.Fold
import Dictum.Vector.Slice
import Dictum.Vector.Zip
import Text.Read qualified as Read
import Prelude hiding (
  all, and, any, break, concat, concatMap, drop, dropWhile, elem, enumFromThenTo, enumFromTo,
  filter, foldMap, foldl, foldl1, foldr, foldr1, head, init, last, length, map, mapM, mapM_,
  maximum, minimum, notElem, null, or, product, replicate, reverse, scanl, scanl1, scanr, scanr1,
  sequence, sequence_, showsPrec, span, splitAt, sum, tail, take, takeWhile, unzip, unzip3, zip,
  zip3, zipWith, zipWith3, (++),
  )

-- | Equality, for use in instances.
eq :: (Vector v a, Eq a) => v a -> v a -> Bool
eq = eqBy (==)

-- | Lexicographic order, for use in instances.
cmp :: (Vector v a, Ord a) => v a -> v a -> Ordering
cmp = cmpBy compare

-- | Runs each action and collects the results.
sequence :: (Monad m, Vector v a, Vector v (m a)) => v (m a) -> m (v a)
sequence = mapM id

-- | Runs each action.
sequence_ :: (Monad m, Vector v (m a)) => v (m a) -> m ()
sequence_ = mapM_ id

-- | Joins one or more.
concatNE :: Vector v a => NonEmpty (v a) -> v a
concatNE (xs :| rest) = concat (xs : rest)

-- | The elements as a stream.
stream :: Vector v a => v a -> Bundle v a
stream xs = Bundle (Stream.generateM (length xs) (unsafeIndexM xs))

-- | The elements as a stream, last first.
streamR :: Vector v a => v a -> Bundle u a
streamR xs = Bundle (Stream.generateM (length xs) (\i -> unsafeIndexM xs (length xs - 1 - i)))

-- | The elements of a stream, in order or reversed.
unstream, unstreamR :: Vector v a => Bundle v a -> v a
unstream = fromList . listed
unstreamR = reverse . unstream

-- | The elements of a stream with effects.
unstreamM :: (Monad m, Vector v a) => MBundle m u a -> m (v a)
unstreamM (Bundle xs) = fromList <$> Stream.toList xs

-- | Shows the elements as a list, for use in instances.
showsPrec :: (Vector v a, Show a) => Int -> v a -> ShowS
showsPrec _ = shows . toList

-- | Reads what 'showsPrec' writes.
readPrec :: (Vector v a, Read a) => Read.ReadPrec (v a)
readPrec = fromList <$> Read.readPrec

-- | 'showsPrec' with a way to show the elements.
liftShowsPrec :: Vector v a => (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> v a -> ShowS
liftShowsPrec _ several _ = several . toList

-- | Reads what 'liftShowsPrec' writes.
liftReadsPrec :: Vector v a => (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (v a)
liftReadsPrec _ several _ text = [(fromList xs, rest) | (xs, rest) <- several text]
