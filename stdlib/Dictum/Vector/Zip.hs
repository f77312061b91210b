-- | Pairing the elements of vectors by index, and taking pairs apart.
module Dictum.Vector.Zip (
  indexed, izipWith, zipWith, zip, unzip, izipWith3, zipWith3, zip3, unzip3, izipWith4, zipWith4,
  zip4, unzip4, izipWith5, zipWith5, zip5, unzip5, izipWith6, zipWith6, zip6, unzip6,
) where

import Dictum.Vector.Build (imap, map)
import Dictum.Vector.Class
import Dictum.Vector.Slice (length)
import Prelude hiding (length, map, unzip, unzip3, zip, zip3, zipWith, zipWith3)

-- | Each element with its index.
indexed :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a)
indexed xs = imap (,) xs

-- | 'zipWith' that also passes each index.
izipWith :: (Vector v a, Vector v b, Vector v r) => (Int -> a -> b -> r) -> v a -> v b -> v r
{-# INLINE izipWith #-}
izipWith f !xs !ys = tabulate (length xs `min` length ys) $ \i ->
  f i <$> basicUnsafeIndexM xs i <*> basicUnsafeIndexM ys i

-- | Combines elements by index, as far as the shorter goes.
zipWith :: (Vector v a, Vector v b, Vector v r) => (a -> b -> r) -> v a -> v b -> v r
{-# INLINE zipWith #-}
zipWith f xs ys = izipWith (const f) xs ys

-- | Pairs elements by index.
zip :: (Vector v a, Vector v b, Vector v (a, b)) => v a -> v b -> v (a, b)
zip xs ys = zipWith (,) xs ys

-- | Separates pairs.
unzip :: (Vector v a, Vector v b, Vector v (a, b)) => v (a, b) -> (v a, v b)
unzip xs =
  ( map (\(x, _) -> x) xs
  , map (\(_, x) -> x) xs
  )

-- | 'izipWith' for three.
izipWith3 ::
  (Vector v a, Vector v b, Vector v c, Vector v r) =>
  (Int -> a -> b -> c -> r) -> v a -> v b -> v c -> v r
{-# INLINE izipWith3 #-}
izipWith3 f !xs !ys !zs = tabulate (length xs `min` length ys `min` length zs) $ \i ->
  f i <$> basicUnsafeIndexM xs i <*> basicUnsafeIndexM ys i <*> basicUnsafeIndexM zs i

-- | 'zipWith' for three.
zipWith3 ::
  (Vector v a, Vector v b, Vector v c, Vector v r) =>
  (a -> b -> c -> r) -> v a -> v b -> v c -> v r
{-# INLINE zipWith3 #-}
zipWith3 f xs ys zs = izipWith3 (const f) xs ys zs

-- | 'zip' for three.
zip3 :: (Vector v a, Vector v b, Vector v c, Vector v (a, b, c)) => v a -> v b -> v c -> v (a, b, c)
zip3 xs ys zs = zipWith3 (,,) xs ys zs

-- | 'unzip' for three.
unzip3 :: (Vector v a, Vector v b, Vector v c, Vector v (a, b, c)) => v (a, b, c) -> (v a, v b, v c)
unzip3 xs =
  ( map (\(x, _, _) -> x) xs
  , map (\(_, x, _) -> x) xs
  , map (\(_, _, x) -> x) xs
  )

-- | 'izipWith' for four.
izipWith4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v r) =>
  (Int -> a -> b -> c -> d -> r) -> v a -> v b -> v c -> v d -> v r
izipWith4 f !xs !ys !zs !us = tabulate (length xs `min` length ys `min` length zs `min` length us) $
  \i ->
  f i <$> basicUnsafeIndexM xs i
    <*> basicUnsafeIndexM ys i
    <*> basicUnsafeIndexM zs i
    <*> basicUnsafeIndexM us i

-- | 'zipWith' for four.
zipWith4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v r) =>
  (a -> b -> c -> d -> r) -> v a -> v b -> v c -> v d -> v r
zipWith4 f xs ys zs us = izipWith4 (const f) xs ys zs us

-- | 'zip' for four.
zip4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v (a, b, c, d)) =>
  v a -> v b -> v c -> v d -> v (a, b, c, d)
zip4 xs ys zs us = zipWith4 (,,,) xs ys zs us

-- | 'unzip' for four.
unzip4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v (a, b, c, d)) =>
  v (a, b, c, d) -> (v a, v b, v c, v d)
unzip4 xs =
  ( map (\(x, _, _, _) -> x) xs
  , map (\(_, x, _, _) -> x) xs
  , map (\(_, _, x, _) -> x) xs
  , map (\(_, _, _, x) -> x) xs
  )

-- | 'izipWith' for five.
izipWith5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v r) =>
  (Int -> a -> b -> c -> d -> e -> r) -> v a -> v b -> v c -> v d -> v e -> v r
izipWith5 f !xs !ys !zs !us !vs = tabulate
  (minimum [length xs, length ys, length zs, length us, length vs]) $ \i ->
  f i <$> basicUnsafeIndexM xs i
    <*> basicUnsafeIndexM ys i
    <*> basicUnsafeIndexM zs i
    <*> basicUnsafeIndexM us i
    <*> basicUnsafeIndexM vs i

-- | 'zipWith' for five.
zipWith5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v r) =>
  (a -> b -> c -> d -> e -> r) -> v a -> v b -> v c -> v d -> v e -> v r
zipWith5 f xs ys zs us vs = izipWith5 (const f) xs ys zs us vs

-- | 'zip' for five.
zip5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v (a, b, c, d, e)) =>
  v a -> v b -> v c -> v d -> v e -> v (a, b, c, d, e)
zip5 xs ys zs us vs = zipWith5 (,,,,) xs ys zs us vs

-- | 'unzip' for five.
unzip5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v (a, b, c, d, e)) =>
  v (a, b, c, d, e) -> (v a, v b, v c, v d, v e)
unzip5 xs =
  ( map (\(x, _, _, _, _) -> x) xs
  , map (\(_, x, _, _, _) -> x) xs
  , map (\(_, _, x, _, _) -> x) xs
  , map (\(_, _, _, x, _) -> x) xs
  , map (\(_, _, _, _, x) -> x) xs
  )

-- | 'izipWith' for six.
izipWith6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v r) =>
  (Int -> a -> b -> c -> d -> e -> f -> r) -> v a -> v b -> v c -> v d -> v e -> v f -> v r
izipWith6 f !xs !ys !zs !us !vs !ws = tabulate
  (minimum [length xs, length ys, length zs, length us, length vs, length ws]) $ \i ->
  f i <$> basicUnsafeIndexM xs i
    <*> basicUnsafeIndexM ys i
    <*> basicUnsafeIndexM zs i
    <*> basicUnsafeIndexM us i
    <*> basicUnsafeIndexM vs i
    <*> basicUnsafeIndexM ws i

-- | 'zipWith' for six.
zipWith6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v r) =>
  (a -> b -> c -> d -> e -> f -> r) -> v a -> v b -> v c -> v d -> v e -> v f -> v r
zipWith6 f xs ys zs us vs ws = izipWith6 (const f) xs ys zs us vs ws

-- | 'zip' for six.
zip6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f,
    Vector v (a, b, c, d, e, f)) =>
  v a -> v b -> v c -> v d -> v e -> v f -> v (a, b, c, d, e, f)
zip6 xs ys zs us vs ws = zipWith6 (,,,,,) xs ys zs us vs ws

-- | 'unzip' for six.
unzip6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f,
    Vector v (a, b, c, d, e, f)) =>
  v (a, b, c, d, e, f) -> (v a, v b, v c, v d, v e, v f)
unzip6 xs =
  ( map (\(x, _, _, _, _, _) -> x) xs
  , map (\(_, x, _, _, _, _) -> x) xs
  , map (\(_, _, x, _, _, _) -> x) xs
  , map (\(_, _, _, x, _, _) -> x) xs
  , map (\(_, _, _, _, x, _) -> x) xs
  , map (\(_, _, _, _, _, x) -> x) xs
  )
