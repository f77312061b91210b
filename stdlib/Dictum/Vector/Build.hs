-- | Making new vectors from lists, from functions and from other vectors.
module Dictum.Vector.Build (
  empty, singleton, replicate, generate, iterateN, fromList, fromListN, unfoldr, unfoldrN,
  unfoldrExactN, constructN, constructrN, enumFromN, enumFromStepN, enumFromTo, enumFromThenTo,
  cons, snoc, (++), concat, force, convert, reverse, map, imap, concatMap, imapMaybe, mapMaybe,
  ifilter, filter, uniq, partition, unstablePartition, partitionWith, iscanl, iscanl', iscanr,
  iscanr', scanl, prescanl, postscanl, scanl1, scanl', prescanl', postscanl', scanl1', scanr,
  prescanr, postscanr, scanr1, scanr', prescanr', postscanr', scanr1',
) where

import Data.List qualified as List
import Dictum.Memory (runST)
import Dictum.Vector.Class
import Dictum.Vector.Fold (foldl', ifoldM', toList)
import Dictum.Vector.MutableClass qualified as M
import Dictum.Vector.Slice (length, uncons, unsafeIndex, unsnoc)
import Prelude hiding (
  concat, concatMap, enumFromThenTo, enumFromTo, filter, length, map, replicate, reverse, scanl,
  scanl1, scanr, scanr1, (++),
  )

infixr 5 ++

-- | No elements.
empty :: Vector v a => v a
empty = filled 0 (\_ -> pure 0)

-- | Just one element.
singleton :: Vector v a => a -> v a
singleton x = replicate 1 x

-- | So many copies of an element.
replicate :: Vector v a => Int -> a -> v a
replicate n x = runST (M.basicUnsafeReplicate (max 0 n) x >>= basicUnsafeFreeze)

-- | So many elements, each computed from its index.
generate :: Vector v a => Int -> (Int -> a) -> v a
{-# INLINE generate #-}
generate n f = tabulate n (Box . f)

-- | The first so many results of applying a function again and again.
iterateN :: Vector v a => Int -> (a -> a) -> a -> v a
{-# INLINE iterateN #-}
iterateN n f x = unfoldrExactN n (\y -> (y, f y)) x

-- | The elements of a finite list.
fromList :: Vector v a => [a] -> v a
{-# INLINE fromList #-}
fromList elements = runST (M.basicUnsafeNew 8 >>= List.foldr step finish elements 0)
  where
    finish !count xs = basicUnsafeFreeze (M.basicUnsafeSlice 0 count xs)
    step x next !i xs = do
      room <- if i < M.basicLength xs then pure xs else M.basicUnsafeGrow xs i
      M.basicUnsafeWrite room i x
      next (i + 1) room

-- | At most so many elements of a list.
fromListN :: Vector v a => Int -> [a] -> v a
{-# INLINE fromListN #-}
fromListN n elements = unfoldrN n List.uncons elements

-- | Grows from a seed until the function stops.
unfoldr :: Vector v a => (b -> Maybe (a, b)) -> b -> v a
{-# INLINE unfoldr #-}
unfoldr f seed = fromList (List.unfoldr f seed)

-- | 'unfoldr' of at most so many elements.
unfoldrN :: Vector v a => Int -> (b -> Maybe (a, b)) -> b -> v a
{-# INLINE unfoldrN #-}
unfoldrN n f start = filled n $ \xs ->
  let go !i seed
        | i < n, Just (x, next) <- f seed = M.basicUnsafeWrite xs i x >> go (i + 1) next
        | otherwise = pure i
   in go 0 start

-- | Grows exactly so many elements from a seed.
unfoldrExactN :: Vector v a => Int -> (b -> (a, b)) -> b -> v a
{-# INLINE unfoldrExactN #-}
unfoldrExactN n f seed = unfoldrN n (Just . f) seed

-- | So many elements, each computed from those before it.
constructN :: Vector v a => Int -> (v a -> a) -> v a
{-# INLINE constructN #-}
constructN n f = filled n $ \xs -> max 0 n <$ M.upTo n (\i ->
  basicUnsafeFreeze (M.basicUnsafeSlice 0 i xs) >>= M.basicUnsafeWrite xs i . f)

-- | So many elements, each computed from those after it.
constructrN :: Vector v a => Int -> (v a -> a) -> v a
{-# INLINE constructrN #-}
constructrN n f = filled n $ \xs -> max 0 n <$ M.upTo n (\i ->
  basicUnsafeFreeze (M.basicUnsafeSlice (n - i) i xs) >>= M.basicUnsafeWrite xs (n - i - 1) . f)

-- | So many numbers, counting up from the first.
enumFromN :: (Vector v a, Num a) => a -> Int -> v a
enumFromN x n = enumFromStepN x 1 n

-- | 'enumFromN' with a given step.
enumFromStepN :: (Vector v a, Num a) => a -> a -> Int -> v a
enumFromStepN x step n = unfoldrExactN n (\ !y -> (y, y + step)) x

-- | The elements of @[x .. y]@.
enumFromTo :: (Vector v a, Enum a) => a -> a -> v a
enumFromTo x y = fromList [x .. y]

-- | The elements of @[x, y .. z]@.
enumFromThenTo :: (Vector v a, Enum a) => a -> a -> a -> v a
enumFromThenTo x y z = fromList [x, y .. z]

-- | A copy with an element in front.
cons :: Vector v a => a -> v a -> v a
cons x xs = singleton x ++ xs

-- | A copy with an element at the end.
snoc :: Vector v a => v a -> a -> v a
snoc xs x = xs ++ singleton x

-- | Joins two.
(++) :: Vector v a => v a -> v a -> v a
xs ++ ys
  | length xs == 0 = ys
  | length ys == 0 = xs
  | otherwise = concat [xs, ys]

-- | Joins many.
concat :: Vector v a => [v a] -> v a
concat pieces = filled (List.foldl' (\total piece -> total + length piece) 0 pieces) $ \xs ->
  let go !offset [] = pure offset
      go offset (piece : rest) = do
        basicUnsafeCopy (M.basicUnsafeSlice offset (length piece) xs) piece
        go (offset + length piece) rest
   in go 0 pieces

-- | A copy that shares no memory with anything larger.
force :: Vector v a => v a -> v a
force xs = modified (\_ -> pure ()) xs

-- | The same elements in another kind of vector.
convert :: (Vector v a, Vector w a) => v a -> w a
convert xs = tabulate (length xs) (basicUnsafeIndexM xs)

-- | The elements in the opposite order.
reverse :: Vector v a => v a -> v a
reverse xs = tabulate (length xs) (\i -> basicUnsafeIndexM xs (length xs - 1 - i))

-- | Applies a function to every element.
map :: (Vector v a, Vector v b) => (a -> b) -> v a -> v b
{-# INLINE map #-}
map f xs = imap (const f) xs

-- | 'map' that also passes each index.
imap :: (Vector v a, Vector v b) => (Int -> a -> b) -> v a -> v b
{-# INLINE imap #-}
imap f !xs = tabulate (length xs) (\i -> f i <$> basicUnsafeIndexM xs i)

-- | Joins the results of a function.
concatMap :: (Vector v a, Vector v b) => (a -> v b) -> v a -> v b
concatMap f xs = concat (List.map f (toList xs))

-- | 'mapMaybe' that also passes each index.
imapMaybe :: (Vector v a, Vector v b) => (Int -> a -> Maybe b) -> v a -> v b
{-# INLINE imapMaybe #-}
imapMaybe f xs = filled (length xs) $ \ys ->
  ifoldM' (\kept i x -> maybe (pure kept) (\y -> kept + 1 <$ M.basicUnsafeWrite ys kept y) (f i x))
    0 xs

-- | Replaces or drops each element.
mapMaybe :: (Vector v a, Vector v b) => (a -> Maybe b) -> v a -> v b
{-# INLINE mapMaybe #-}
mapMaybe f xs = imapMaybe (const f) xs

-- | 'filter' that also passes each index.
ifilter :: Vector v a => (Int -> a -> Bool) -> v a -> v a
{-# INLINE ifilter #-}
ifilter test xs = imapMaybe (\i x -> if test i x then Just x else Nothing) xs

-- | Keeps the elements that pass a test.
filter :: Vector v a => (a -> Bool) -> v a -> v a
{-# INLINE filter #-}
filter test xs = ifilter (const test) xs

-- | Drops each element that equals the one before.
uniq :: (Vector v a, Eq a) => v a -> v a
uniq xs = ifilter (\i x -> i == 0 || x /= unsafeIndex xs (i - 1)) xs

-- | The elements that pass a test, and those that fail.
partition :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
partition test xs = partitionWith (\x -> if test x then Left x else Right x) xs

-- | 'partition' with no promise about order.
unstablePartition :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
unstablePartition test xs = partition test xs

-- | Sends each element to one of two vectors.
partitionWith :: (Vector v a, Vector v b, Vector v c) => (a -> Either b c) -> v a -> (v b, v c)
partitionWith f xs = (reverse (fromList lefts), reverse (fromList rights))
  where
    (lefts, rights) =
      foldl' (\(ls, rs) -> either (\y -> (y : ls, rs)) (\y -> (ls, y : rs)) . f) ([], []) xs

scanning :: (Vector v a, Vector v b) => (b -> Bool) -> (Int -> b -> a -> b) -> b -> v a -> v b
{-# INLINE scanning #-}
scanning demand f start !xs = filled (length xs + 1) $ \ys ->
  let go !i z = demand z `seq` do
        M.basicUnsafeWrite ys i z
        if i < length xs then withElement xs i (go (i + 1) . f i z) else pure (i + 1)
   in go 0 start

-- | 'scanl' that also passes each index.
iscanl :: (Vector v a, Vector v b) => (Int -> b -> a -> b) -> b -> v a -> v b
{-# INLINE iscanl #-}
iscanl f z xs = scanning (const True) f z xs

-- | A strict 'iscanl'.
iscanl' :: (Vector v a, Vector v b) => (Int -> b -> a -> b) -> b -> v a -> v b
{-# INLINE iscanl' #-}
iscanl' f z xs = scanning (`seq` True) f z xs

-- | 'scanr' that also passes each index.
iscanr :: (Vector v a, Vector v b) => (Int -> a -> b -> b) -> b -> v a -> v b
iscanr f z xs = reverse (iscanl (\i rest x -> f (length xs - 1 - i) x rest) z (reverse xs))

-- | A strict 'iscanr'.
iscanr' :: (Vector v a, Vector v b) => (Int -> a -> b -> b) -> b -> v a -> v b
iscanr' f z xs = reverse (iscanl' (\i rest x -> f (length xs - 1 - i) x rest) z (reverse xs))

-- | The successive results of a left fold.
scanl :: (Vector v a, Vector v b) => (b -> a -> b) -> b -> v a -> v b
{-# INLINE scanl #-}
scanl f z xs = iscanl (const f) z xs

-- | 'scanl' without the final result.
prescanl :: (Vector v a, Vector v b) => (b -> a -> b) -> b -> v a -> v b
prescanl f z xs = basicUnsafeSlice 0 (length xs) (scanl f z xs)

-- | 'scanl' without the starting value.
postscanl :: (Vector v a, Vector v b) => (b -> a -> b) -> b -> v a -> v b
postscanl f z xs = basicUnsafeSlice 1 (length xs) (scanl f z xs)

-- | 'scanl' that starts from the first element.
scanl1 :: Vector v a => (a -> a -> a) -> v a -> v a
scanl1 f xs = maybe xs (\(x, rest) -> scanl f x rest) (uncons xs)

-- | A strict 'scanl'.
scanl' :: (Vector v a, Vector v b) => (b -> a -> b) -> b -> v a -> v b
{-# INLINE scanl' #-}
scanl' f z xs = iscanl' (const f) z xs

-- | A strict 'prescanl'.
prescanl' :: (Vector v a, Vector v b) => (b -> a -> b) -> b -> v a -> v b
prescanl' f z xs = basicUnsafeSlice 0 (length xs) (scanl' f z xs)

-- | A strict 'postscanl'.
postscanl' :: (Vector v a, Vector v b) => (b -> a -> b) -> b -> v a -> v b
postscanl' f z xs = basicUnsafeSlice 1 (length xs) (scanl' f z xs)

-- | A strict 'scanl1'.
scanl1' :: Vector v a => (a -> a -> a) -> v a -> v a
scanl1' f xs = maybe xs (\(x, rest) -> scanl' f x rest) (uncons xs)

-- | The successive results of a right fold.
scanr :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
scanr f z xs = iscanr (const f) z xs

-- | 'scanr' without the final result.
prescanr :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
prescanr f z xs = basicUnsafeSlice 1 (length xs) (scanr f z xs)

-- | 'scanr' without the starting value.
postscanr :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
postscanr f z xs = basicUnsafeSlice 0 (length xs) (scanr f z xs)

-- | 'scanr' that starts from the last element.
scanr1 :: Vector v a => (a -> a -> a) -> v a -> v a
scanr1 f xs = maybe xs (\(rest, x) -> scanr f x rest) (unsnoc xs)

-- | A strict 'scanr'.
scanr' :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
scanr' f z xs = iscanr' (const f) z xs

-- | A strict 'prescanr'.
prescanr' :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
prescanr' f z xs = basicUnsafeSlice 1 (length xs) (scanr' f z xs)

-- | A strict 'postscanr'.
postscanr' :: (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
postscanr' f z xs = basicUnsafeSlice 0 (length xs) (scanr' f z xs)

-- | A strict 'scanr1'.
scanr1' :: Vector v a => (a -> a -> a) -> v a -> v a
scanr1' f xs = maybe xs (\(rest, x) -> scanr' f x rest) (unsnoc xs)
