-- | Reducing a vector to one value, with or without effects.
module Dictum.Vector.Fold (
  ifoldr, ifoldl, ifoldr', ifoldl', foldr, foldl, foldr', foldl', foldr1, foldl1, foldr1',
  foldl1', foldMap, foldMap', toList, sum, product, maximum, minimum, maximumBy, minimumBy,
  maxIndex, minIndex, maxIndexBy, minIndexBy, ifoldM, ifoldM', foldM, foldM', fold1M, fold1M',
  foldM_, ifoldM_, foldM'_, ifoldM'_, fold1M_, fold1M'_, imapM_, mapM_, forM_, iforM_, findIndexR,
  maximumOn, minimumOn,
) where

import Control.Monad (void)
import Dictum.Base (build)
import Dictum.Vector.Class
import Dictum.Vector.Slice (head, init, last, length, tail, (!))
import Prelude hiding (
  foldMap, foldl, foldl1, foldr, foldr1, head, init, last, length, mapM_, maximum, minimum,
  product, sum, tail,
  )

-- | 'foldr' that also passes each index.
ifoldr :: Vector v a => (Int -> a -> b -> b) -> b -> v a -> b
{-# INLINE ifoldr #-}
ifoldr f z !xs = go 0
  where
    go !i = if i < length xs then withElement xs i (\x -> f i x (go (i + 1))) else z

-- | 'foldl' that also passes each index.
ifoldl :: Vector v a => (b -> Int -> a -> b) -> b -> v a -> b
{-# INLINE ifoldl #-}
ifoldl f z !xs = go (length xs - 1)
  where
    go !i = if i >= 0 then withElement xs i (f (go (i - 1)) i) else z

-- | A strict 'ifoldr'.
ifoldr' :: Vector v a => (Int -> a -> b -> b) -> b -> v a -> b
{-# INLINE ifoldr' #-}
ifoldr' f start !xs = go start (length xs - 1)
  where
    go !z !i = if i >= 0 then withElement xs i (\x -> go (f i x z) (i - 1)) else z

-- | A strict 'ifoldl'.
ifoldl' :: Vector v a => (b -> Int -> a -> b) -> b -> v a -> b
{-# INLINE ifoldl' #-}
ifoldl' f start !xs = go start 0
  where
    go !z !i = if i < length xs then withElement xs i (\x -> go (f z i x) (i + 1)) else z

-- | Folds from the right.
foldr :: Vector v a => (a -> b -> b) -> b -> v a -> b
{-# INLINE foldr #-}
foldr f z xs = ifoldr (const f) z xs

-- | Folds from the left.
foldl :: Vector v a => (b -> a -> b) -> b -> v a -> b
{-# INLINE foldl #-}
foldl f z xs = ifoldl (\rest _ -> f rest) z xs

-- | A strict 'foldr'.
foldr' :: Vector v a => (a -> b -> b) -> b -> v a -> b
{-# INLINE foldr' #-}
foldr' f z xs = ifoldr' (const f) z xs

-- | A strict 'foldl'.
foldl' :: Vector v a => (b -> a -> b) -> b -> v a -> b
{-# INLINE foldl' #-}
foldl' f z xs = ifoldl' (\rest _ -> f rest) z xs

-- | 'foldr' that starts from the last element.
foldr1 :: Vector v a => (a -> a -> a) -> v a -> a
foldr1 f xs = foldr f (last xs) (init xs)

-- | 'foldl' that starts from the first element.
foldl1 :: Vector v a => (a -> a -> a) -> v a -> a
foldl1 f xs = foldl f (head xs) (tail xs)

-- | A strict 'foldr1'.
foldr1' :: Vector v a => (a -> a -> a) -> v a -> a
foldr1' f xs = foldr' f (last xs) (init xs)

-- | A strict 'foldl1'.
foldl1' :: Vector v a => (a -> a -> a) -> v a -> a
{-# INLINE foldl1' #-}
foldl1' f xs = foldl' f (head xs) (tail xs)

-- | Combines a summary of each element.
foldMap :: (Monoid m, Vector v a) => (a -> m) -> v a -> m
{-# INLINE foldMap #-}
foldMap f xs = foldr ((<>) . f) mempty xs

-- | A strict 'foldMap'.
foldMap' :: (Monoid m, Vector v a) => (a -> m) -> v a -> m
{-# INLINE foldMap' #-}
foldMap' f xs = foldl' (\total x -> total <> f x) mempty xs

-- | The elements as a list.
toList :: Vector v a => v a -> [a]
{-# INLINE toList #-}
toList xs = build (\cons nil -> foldr cons nil xs)

-- | The sum of the elements.
sum :: (Vector v a, Num a) => v a -> a
sum xs = foldl' (+) 0 xs

-- | The product of the elements.
product :: (Vector v a, Num a) => v a -> a
product xs = foldl' (*) 1 xs

-- | The greatest element, which must exist.
maximum :: (Vector v a, Ord a) => v a -> a
maximum xs = foldl1' max xs

-- | The least element, which must exist.
minimum :: (Vector v a, Ord a) => v a -> a
minimum xs = foldl1' min xs

-- | The first greatest element in a given order.
maximumBy :: Vector v a => (a -> a -> Ordering) -> v a -> a
maximumBy order xs = xs ! maxIndexBy order xs

-- | The first least element in a given order.
minimumBy :: Vector v a => (a -> a -> Ordering) -> v a -> a
minimumBy order xs = xs ! minIndexBy order xs

-- | The first index of the greatest element.
maxIndex :: (Vector v a, Ord a) => v a -> Int
maxIndex xs = maxIndexBy compare xs

-- | The first index of the least element.
minIndex :: (Vector v a, Ord a) => v a -> Int
minIndex xs = minIndexBy compare xs

-- | 'maxIndex' in a given order.
maxIndexBy :: Vector v a => (a -> a -> Ordering) -> v a -> Int
{-# INLINE maxIndexBy #-}
maxIndexBy order xs = bestIndex (\x y -> order x y == LT) xs

-- | 'minIndex' in a given order.
minIndexBy :: Vector v a => (a -> a -> Ordering) -> v a -> Int
{-# INLINE minIndexBy #-}
minIndexBy order xs = bestIndex (\x y -> order x y == GT) xs

bestIndex :: Vector v a => (a -> a -> Bool) -> v a -> Int
{-# INLINE bestIndex #-}
bestIndex losesTo xs = checkIndex 0 (length xs) (ifoldl' better 0 xs)
  where
    better best i x = if i > 0 && withElement xs best (`losesTo` x) then i else best

-- | 'foldM' that also passes each index.
ifoldM :: (Monad m, Vector v a) => (b -> Int -> a -> m b) -> b -> v a -> m b
{-# INLINE ifoldM #-}
ifoldM f start !xs = go start 0
  where
    go z !i =
      if i < length xs then withElement xs i (f z i) >>= \next -> go next (i + 1) else pure z

-- | A strict 'ifoldM'.
ifoldM' :: (Monad m, Vector v a) => (b -> Int -> a -> m b) -> b -> v a -> m b
{-# INLINE ifoldM' #-}
ifoldM' f start !xs = go start 0
  where
    go !z !i =
      if i < length xs then withElement xs i (f z i) >>= \next -> go next (i + 1) else pure z

-- | Folds from the left with effects.
foldM :: (Monad m, Vector v a) => (b -> a -> m b) -> b -> v a -> m b
{-# INLINE foldM #-}
foldM f z xs = ifoldM (\rest _ -> f rest) z xs

-- | A strict 'foldM'.
foldM' :: (Monad m, Vector v a) => (b -> a -> m b) -> b -> v a -> m b
{-# INLINE foldM' #-}
foldM' f z xs = ifoldM' (\rest _ -> f rest) z xs

-- | 'foldM' that starts from the first element.
fold1M :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m a
fold1M f xs = foldM f (head xs) (tail xs)

-- | A strict 'fold1M'.
fold1M' :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m a
fold1M' f xs = foldM' f (head xs) (tail xs)

-- | 'foldM' without the result.
foldM_ :: (Monad m, Vector v a) => (b -> a -> m b) -> b -> v a -> m ()
{-# INLINE foldM_ #-}
foldM_ f z xs = void (foldM f z xs)

-- | 'ifoldM' without the result.
ifoldM_ :: (Monad m, Vector v a) => (b -> Int -> a -> m b) -> b -> v a -> m ()
{-# INLINE ifoldM_ #-}
ifoldM_ f z xs = void (ifoldM f z xs)

-- | A strict 'foldM_'.
foldM'_ :: (Monad m, Vector v a) => (b -> a -> m b) -> b -> v a -> m ()
{-# INLINE foldM'_ #-}
foldM'_ f z xs = void (foldM' f z xs)

-- | A strict 'ifoldM_'.
ifoldM'_ :: (Monad m, Vector v a) => (b -> Int -> a -> m b) -> b -> v a -> m ()
{-# INLINE ifoldM'_ #-}
ifoldM'_ f z xs = void (ifoldM' f z xs)

-- | 'fold1M' without the result.
fold1M_ :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m ()
fold1M_ f xs = void (fold1M f xs)

-- | A strict 'fold1M_'.
fold1M'_ :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m ()
fold1M'_ f xs = void (fold1M' f xs)

-- | 'mapM_' that also passes each index.
imapM_ :: (Monad m, Vector v a) => (Int -> a -> m b) -> v a -> m ()
{-# INLINE imapM_ #-}
imapM_ f xs = ifoldr (\i x rest -> f i x >> rest) (pure ()) xs

-- | Runs an action for each element.
mapM_ :: (Monad m, Vector v a) => (a -> m b) -> v a -> m ()
{-# INLINE mapM_ #-}
mapM_ f xs = imapM_ (const f) xs

-- | 'mapM_' with the vector first.
forM_ :: (Monad m, Vector v a) => v a -> (a -> m b) -> m ()
{-# INLINE forM_ #-}
forM_ xs f = mapM_ f xs

-- | 'imapM_' with the vector first.
iforM_ :: (Monad m, Vector v a) => v a -> (Int -> a -> m b) -> m ()
{-# INLINE iforM_ #-}
iforM_ xs f = imapM_ f xs

-- | The last index that passes a test.
findIndexR :: Vector v a => (a -> Bool) -> v a -> Maybe Int
findIndexR test xs = ifoldl (\earlier i x -> if test x then Just i else earlier) Nothing xs

-- | The first element for which a function is greatest.
maximumOn :: (Vector v a, Ord b) => (a -> b) -> v a -> a
maximumOn f xs = bestOn (<) f xs

-- | The first element for which a function is least.
minimumOn :: (Vector v a, Ord b) => (a -> b) -> v a -> a
minimumOn f xs = bestOn (>) f xs

bestOn :: Vector v a => (b -> b -> Bool) -> (a -> b) -> v a -> a
{-# INLINE bestOn #-}
bestOn losesTo f xs = snd (foldl' better (f (head xs), head xs) (tail xs))
  where
    better best@(key, _) x = let !new = f x in if key `losesTo` new then (new, x) else best
