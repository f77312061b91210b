-- | Vectors that are made by effects or by updating a copy, and the ways to and from mutable
-- vectors.
module Dictum.Vector.Effect (
  freeze, thaw, copy, unsafeFreeze, unsafeThaw, unsafeCopy, create, createT, modify, (//), accum,
  update, update_, accumulate, accumulate_, backpermute, unsafeUpd, unsafeUpdate, unsafeUpdate_,
  unsafeAccum, unsafeAccumulate, unsafeAccumulate_, unsafeBackpermute, findIndices, elemIndices,
  unfoldrNM, unfoldrM, unfoldrExactNM, generateM, replicateM, iterateNM, imapM, mapM, forM, iforM,
  izipWithM, zipWithM, izipWithM_, zipWithM_, imapMaybeM, mapMaybeM, filterM,
) where

import Control.Monad.Primitive
import Data.List qualified as List
import Dictum.Memory (ST, runST)
import Dictum.Vector.Build (fromList, fromListN, imapMaybe, reverse)
import Dictum.Vector.Class
import Dictum.Vector.Fold (ifoldM, toList)
import Dictum.Vector.Mutable qualified as M
import Dictum.Vector.MutableClass (upTo)
import Dictum.Vector.Slice (indexM, length, unsafeIndex, unsafeIndexM)
import Prelude hiding (length, mapM, reverse)

infixl 9 //

-- | An immutable copy.
freeze :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> m (v a)
freeze xs = M.clone xs >>= unsafeFreeze

-- | A mutable copy.
thaw :: (PrimMonad m, Vector v a) => v a -> m (Mutable v (PrimState m) a)
thaw xs = unsafeThaw xs >>= M.clone

-- | Copies into a mutable vector of the same length.
copy :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> v a -> m ()
copy to from = unsafeThaw from >>= M.move to

-- | 'freeze' without copying; the vector must not be written again.
unsafeFreeze :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> m (v a)
unsafeFreeze xs = stToPrim (basicUnsafeFreeze xs)

-- | 'thaw' without copying; the immutable vector must not be read again.
unsafeThaw :: (PrimMonad m, Vector v a) => v a -> m (Mutable v (PrimState m) a)
unsafeThaw xs = stToPrim (basicUnsafeThaw xs)

-- | 'copy' without the check.
unsafeCopy :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> v a -> m ()
unsafeCopy to from = stToPrim (basicUnsafeCopy to from)

-- | Freezes the vector that a computation makes.
create :: Vector v a => (forall s. ST s (Mutable v s a)) -> v a
{-# INLINE create #-}
create make = runST (make >>= basicUnsafeFreeze)

-- | 'create' for many vectors.
createT :: (Traversable f, Vector v a) => (forall s. ST s (f (Mutable v s a))) -> f (v a)
createT make = runST (make >>= traverse basicUnsafeFreeze)

-- | Runs a destructive operation on a copy.
modify :: Vector v a => (forall s. Mutable v s a -> ST s ()) -> v a -> v a
{-# INLINE modify #-}
modify change xs = modified change xs

-- | A copy with some elements replaced.
(//) :: Vector v a => v a -> [(Int, a)] -> v a
{-# INLINE (//) #-}
xs // entries = modified (\ys -> mapM_ (\(i, x) -> M.write ys i x) entries) xs

-- | A copy with values combined into some elements.
accum :: Vector v a => (a -> b -> a) -> v a -> [(Int, b)] -> v a
{-# INLINE accum #-}
accum f xs entries = modified (\ys -> mapM_ (\(i, x) -> M.modify ys (`f` x) i) entries) xs

-- | '//' with a vector of entries.
update :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a) -> v a
update xs entries = xs // toList entries

-- | 'update' with the indices and values apart.
update_ :: (Vector v a, Vector v Int) => v a -> v Int -> v a -> v a
update_ xs indices values = xs // zip (toList indices) (toList values)

-- | 'accum' with a vector of entries.
accumulate :: (Vector v a, Vector v (Int, b)) => (a -> b -> a) -> v a -> v (Int, b) -> v a
{-# INLINE accumulate #-}
accumulate f xs entries = accum f xs (toList entries)

-- | 'accumulate' with the indices and values apart.
accumulate_ :: (Vector v a, Vector v Int, Vector v b) => (a -> b -> a) -> v a -> v Int -> v b -> v a
{-# INLINE accumulate_ #-}
accumulate_ f xs indices values = accum f xs (zip (toList indices) (toList values))

-- | The elements at these indices.
backpermute :: (Vector v a, Vector v Int) => v a -> v Int -> v a
backpermute xs indices = tabulate (length indices) (indexM xs . unsafeIndex indices)

-- | '//' for indices that must exist.
unsafeUpd :: Vector v a => v a -> [(Int, a)] -> v a
unsafeUpd = (//)

-- | 'update' for indices that must exist.
unsafeUpdate :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a) -> v a
unsafeUpdate = update

-- | 'update_' for indices that must exist.
unsafeUpdate_ :: (Vector v a, Vector v Int) => v a -> v Int -> v a -> v a
unsafeUpdate_ = update_

-- | 'accum' for indices that must exist.
unsafeAccum :: Vector v a => (a -> b -> a) -> v a -> [(Int, b)] -> v a
unsafeAccum = accum

-- | 'accumulate' for indices that must exist.
unsafeAccumulate :: (Vector v a, Vector v (Int, b)) => (a -> b -> a) -> v a -> v (Int, b) -> v a
unsafeAccumulate = accumulate

-- | 'accumulate_' for indices that must exist.
unsafeAccumulate_ ::
  (Vector v a, Vector v Int, Vector v b) => (a -> b -> a) -> v a -> v Int -> v b -> v a
unsafeAccumulate_ = accumulate_

-- | 'backpermute' without the checks.
unsafeBackpermute :: (Vector v a, Vector v Int) => v a -> v Int -> v a
unsafeBackpermute xs indices = tabulate (length indices) (unsafeIndexM xs . unsafeIndex indices)

-- | The indices that pass a test.
findIndices :: (Vector v a, Vector v Int) => (a -> Bool) -> v a -> v Int
findIndices test xs = imapMaybe (\i x -> if test x then Just i else Nothing) xs

-- | The indices of an element.
elemIndices :: (Vector v a, Vector v Int, Eq a) => a -> v a -> v Int
elemIndices x xs = findIndices (== x) xs

-- | 'unfoldrM' of at most so many elements.
unfoldrNM :: (Monad m, Vector v a) => Int -> (b -> m (Maybe (a, b))) -> b -> m (v a)
{-# INLINE unfoldrNM #-}
unfoldrNM n f = go 0 []
  -- The results go through a list, since a monad may resume a computation more than once.
  where
    go !count earlier seed
      | count < n =
          f seed >>= maybe (finish count earlier) (\(x, next) -> go (count + 1) (x : earlier) next)
      | otherwise = finish count earlier
    finish count earlier = pure $! reverse (fromListN count earlier)

-- | Grows from a seed, with effects, until the action stops.
unfoldrM :: (Monad m, Vector v a) => (b -> m (Maybe (a, b))) -> b -> m (v a)
unfoldrM f seed = unfoldrNM maxBound f seed

-- | Grows exactly so many elements from a seed, with effects.
unfoldrExactNM :: (Monad m, Vector v a) => Int -> (b -> m (a, b)) -> b -> m (v a)
{-# INLINE unfoldrExactNM #-}
unfoldrExactNM n f seed = unfoldrNM n (fmap Just . f) seed

-- | So many elements, each from an action on its index.
generateM :: (Monad m, Vector v a) => Int -> (Int -> m a) -> m (v a)
{-# INLINE generateM #-}
generateM n f = unfoldrExactNM n (\ !i -> (, i + 1) <$> f i) 0

-- | The results of running an action so many times.
replicateM :: (Monad m, Vector v a) => Int -> m a -> m (v a)
{-# INLINE replicateM #-}
replicateM n action = generateM n (const action)

-- | The first so many results of running an action again and again.
iterateNM :: (Monad m, Vector v a) => Int -> (a -> m a) -> a -> m (v a)
iterateNM n f x = unfoldrExactNM n (fmap (\y -> (y, f y))) (pure x)

-- | 'mapM' that also passes each index.
imapM :: (Monad m, Vector v a, Vector v b) => (Int -> a -> m b) -> v a -> m (v b)
{-# INLINE imapM #-}
imapM f xs = generateM (length xs) (\i -> withElement xs i (f i))

-- | The results of an action on each element.
mapM :: (Monad m, Vector v a, Vector v b) => (a -> m b) -> v a -> m (v b)
{-# INLINE mapM #-}
mapM f xs = imapM (const f) xs

-- | 'mapM' with the vector first.
forM :: (Monad m, Vector v a, Vector v b) => v a -> (a -> m b) -> m (v b)
{-# INLINE forM #-}
forM xs f = mapM f xs

-- | 'imapM' with the vector first.
iforM :: (Monad m, Vector v a, Vector v b) => v a -> (Int -> a -> m b) -> m (v b)
{-# INLINE iforM #-}
iforM xs f = imapM f xs

-- | 'zipWithM' that also passes each index.
izipWithM ::
  (Monad m, Vector v a, Vector v b, Vector v c) => (Int -> a -> b -> m c) -> v a -> v b -> m (v c)
izipWithM f xs ys =
  generateM (min (length xs) (length ys)) (\i -> withElement ys i (withElement xs i (f i)))

-- | The results of an action on the elements at each index.
zipWithM ::
  (Monad m, Vector v a, Vector v b, Vector v c) => (a -> b -> m c) -> v a -> v b -> m (v c)
zipWithM f xs ys = izipWithM (const f) xs ys

-- | 'izipWithM' without the results.
izipWithM_ :: (Monad m, Vector v a, Vector v b) => (Int -> a -> b -> m c) -> v a -> v b -> m ()
{-# INLINE izipWithM_ #-}
izipWithM_ f xs ys =
  upTo (min (length xs) (length ys)) (\i -> () <$ withElement ys i (withElement xs i (f i)))

-- | 'zipWithM' without the results.
zipWithM_ :: (Monad m, Vector v a, Vector v b) => (a -> b -> m c) -> v a -> v b -> m ()
{-# INLINE zipWithM_ #-}
zipWithM_ f xs ys = izipWithM_ (const f) xs ys

-- | 'mapMaybeM' that also passes each index.
imapMaybeM :: (Monad m, Vector v a, Vector v b) => (Int -> a -> m (Maybe b)) -> v a -> m (v b)
imapMaybeM f xs =
  fromList . List.reverse <$> ifoldM (\kept i x -> maybe kept (: kept) <$> f i x) [] xs

-- | Replaces or drops each element, with effects.
mapMaybeM :: (Monad m, Vector v a, Vector v b) => (a -> m (Maybe b)) -> v a -> m (v b)
mapMaybeM f xs = imapMaybeM (const f) xs

-- | Keeps the elements that pass a test with effects.
filterM :: (Monad m, Vector v a) => (a -> m Bool) -> v a -> m (v a)
filterM test xs = mapMaybeM (\x -> (\keep -> if keep then Just x else Nothing) <$> test x) xs
