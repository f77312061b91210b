-- | The operations on every kind of mutable vector that involve no stream.
module Dictum.Vector.Mutable (
  MVector (..), PrimMonad, PrimState, RealWorld,
  length, null, slice, init, tail, take, drop, splitAt, unsafeSlice, unsafeInit, unsafeTail,
  unsafeTake, unsafeDrop, overlaps, new, unsafeNew, replicate, replicateM, generate, generateM,
  clone, grow, unsafeGrow, growFront, unsafeGrowFront, clear, read, write, modify, modifyM, swap,
  exchange, unsafeRead, unsafeWrite, unsafeModify, unsafeModifyM, unsafeSwap, unsafeExchange, set,
  copy, move, unsafeCopy, unsafeMove, reverse, unstablePartition, nextPermutation, imapM_, mapM_,
  forM_, iforM_, ifoldM, ifoldrM, ifoldM', ifoldrM', foldM, foldrM, foldl, foldr, ifoldl, ifoldr,
  foldM', foldrM', foldl', foldr', ifoldl', ifoldr', readMaybe, prevPermutation, nextPermutationBy,
) where

import Control.Monad (when)
import Control.Monad.Primitive
import Dictum.Vector.Class (checkIndex, checkSlice)
import Dictum.Vector.MutableClass
import Prelude hiding (
  drop, foldl, foldr, init, length, mapM_, null, read, replicate, reverse, splitAt, tail, take,
  )

-- | The number of elements.
length :: MVector v a => v s a -> Int
length xs = basicLength xs

-- | Whether there are no elements.
null :: MVector v a => v s a -> Bool
null xs = length xs == 0

-- | The part from an offset, for a count. It shares the elements.
slice :: MVector v a => Int -> Int -> v s a -> v s a
slice offset count xs = checkSlice offset count (length xs) (unsafeSlice offset count xs)

-- | All but the last element, which must exist.
init :: MVector v a => v s a -> v s a
init xs = slice 0 (length xs - 1) xs

-- | All but the first element, which must exist.
tail :: MVector v a => v s a -> v s a
tail xs = slice 1 (length xs - 1) xs

-- | The first so many elements.
take :: MVector v a => Int -> v s a -> v s a
take n xs = unsafeTake (max 0 (min n (length xs))) xs

-- | All but the first so many elements.
drop :: MVector v a => Int -> v s a -> v s a
drop n xs = unsafeDrop (max 0 (min n (length xs))) xs

-- | Both 'take' and 'drop'.
splitAt :: MVector v a => Int -> v s a -> (v s a, v s a)
splitAt n xs = (take n xs, drop n xs)

-- | 'slice' without the check.
unsafeSlice :: MVector v a => Int -> Int -> v s a -> v s a
unsafeSlice offset count xs = basicUnsafeSlice offset count xs

-- | 'init' without the check.
unsafeInit :: MVector v a => v s a -> v s a
unsafeInit xs = unsafeTake (length xs - 1) xs

-- | 'tail' without the check.
unsafeTail :: MVector v a => v s a -> v s a
unsafeTail xs = unsafeDrop 1 xs

-- | 'take' of a count that must be in range.
unsafeTake :: MVector v a => Int -> v s a -> v s a
unsafeTake n xs = unsafeSlice 0 n xs

-- | 'drop' of a count that must be in range.
unsafeDrop :: MVector v a => Int -> v s a -> v s a
unsafeDrop n xs = unsafeSlice n (length xs - n) xs

-- | Whether two vectors share elements.
overlaps :: MVector v a => v s a -> v s a -> Bool
overlaps xs ys = basicOverlaps xs ys

checkLength :: Int -> a -> a
checkLength n continue =
  if n < 0 then errorWithoutStackTrace ("negative length " ++ show n) else continue

-- | A vector of so many elements, which are zero if unboxed and otherwise undefined.
new :: (PrimMonad m, MVector v a) => Int -> m (v (PrimState m) a)
new n = checkLength n (stToPrim (basicUnsafeNew n >>= \xs -> xs <$ basicInitialize xs))

-- | A vector of so many elements, which may be anything.
unsafeNew :: (PrimMonad m, MVector v a) => Int -> m (v (PrimState m) a)
unsafeNew n = stToPrim (basicUnsafeNew n)

-- | A vector with one value everywhere.
replicate :: (PrimMonad m, MVector v a) => Int -> a -> m (v (PrimState m) a)
replicate n x = stToPrim (basicUnsafeReplicate (max 0 n) x)

-- | The results of running an action so many times.
replicateM :: (PrimMonad m, MVector v a) => Int -> m a -> m (v (PrimState m) a)
{-# INLINE replicateM #-}
replicateM n action = generateM n (const action)

-- | So many elements, each computed from its index.
generate :: (PrimMonad m, MVector v a) => Int -> (Int -> a) -> m (v (PrimState m) a)
{-# INLINE generate #-}
generate n f = generateM n (pure . f)

-- | 'generate' with effects.
generateM :: (PrimMonad m, MVector v a) => Int -> (Int -> m a) -> m (v (PrimState m) a)
{-# INLINE generateM #-}
generateM n f = unsafeNew (max 0 n) >>= \xs -> xs <$ upTo n (\i -> f i >>= unsafeWrite xs i)

-- | A copy.
clone :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m (v (PrimState m) a)
clone xs = unsafeGrow xs 0

-- | A copy with so many more elements at the end.
grow :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (v (PrimState m) a)
grow xs n =
  checkLength n (unsafeGrow xs n >>= \ys -> ys <$ stToPrim (basicInitialize (drop (length xs) ys)))

-- | 'grow' whose new elements may be anything.
unsafeGrow :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (v (PrimState m) a)
unsafeGrow xs n = stToPrim (basicUnsafeGrow xs n)

-- | A copy with so many more elements at the start.
growFront :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (v (PrimState m) a)
growFront xs n = checkLength n (new (n + length xs) >>= \ys -> ys <$ unsafeCopy (drop n ys) xs)

-- | 'growFront' whose new elements may be anything.
unsafeGrowFront :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (v (PrimState m) a)
unsafeGrowFront xs n = growFront xs n

-- | Lets go of the elements.
clear :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m ()
clear xs = stToPrim (basicClear xs)

-- | The element at an index.
read :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m a
{-# INLINE read #-}
read xs i = checkIndex i (length xs) (unsafeRead xs i)

-- | Replaces the element at an index.
write :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m ()
{-# INLINE write #-}
write xs i x = checkIndex i (length xs) (unsafeWrite xs i x)

-- | Changes the element at an index.
modify :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> a) -> Int -> m ()
{-# INLINE modify #-}
modify xs f i = checkIndex i (length xs) (unsafeModify xs f i)

-- | 'modify' with an effect.
modifyM :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m a) -> Int -> m ()
{-# INLINE modifyM #-}
modifyM xs f i = checkIndex i (length xs) (unsafeModifyM xs f i)

-- | Swaps the elements at two indices.
swap :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> Int -> m ()
{-# INLINE swap #-}
swap xs i j = checkIndex i (length xs) (checkIndex j (length xs) (unsafeSwap xs i j))

-- | Replaces an element and gives the old one.
exchange :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m a
{-# INLINE exchange #-}
exchange xs i x = checkIndex i (length xs) (unsafeExchange xs i x)

-- | 'read' without the check.
unsafeRead :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m a
{-# INLINE unsafeRead #-}
unsafeRead xs i = stToPrim (basicUnsafeRead xs i)

-- | 'write' without the check.
unsafeWrite :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m ()
{-# INLINE unsafeWrite #-}
unsafeWrite xs i x = stToPrim (basicUnsafeWrite xs i x)

-- | 'modify' without the check.
unsafeModify :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> a) -> Int -> m ()
{-# INLINE unsafeModify #-}
unsafeModify xs f i = unsafeRead xs i >>= unsafeWrite xs i . f

-- | 'modifyM' without the check.
unsafeModifyM :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m a) -> Int -> m ()
{-# INLINE unsafeModifyM #-}
unsafeModifyM xs f i = unsafeRead xs i >>= f >>= unsafeWrite xs i

-- | 'swap' without the checks.
unsafeSwap :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> Int -> m ()
{-# INLINE unsafeSwap #-}
unsafeSwap xs i j = unsafeRead xs i >>= unsafeExchange xs j >>= unsafeWrite xs i

-- | 'exchange' without the check.
unsafeExchange :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> a -> m a
{-# INLINE unsafeExchange #-}
unsafeExchange xs i x = unsafeRead xs i <* unsafeWrite xs i x

-- | Stores one value everywhere.
set :: (PrimMonad m, MVector v a) => v (PrimState m) a -> a -> m ()
set xs x = stToPrim (basicSet xs x)

-- | Copies into the first from the second, which must be as long and not overlap it.
copy :: (PrimMonad m, MVector v a) => v (PrimState m) a -> v (PrimState m) a -> m ()
copy to from =
  if overlaps to from then errorWithoutStackTrace "overlapping vectors" else move to from

-- | 'copy' for vectors that may overlap.
move :: (PrimMonad m, MVector v a) => v (PrimState m) a -> v (PrimState m) a -> m ()
move to from =
  if length to /= length from then errorWithoutStackTrace "length mismatch" else unsafeMove to from

-- | 'copy' without the checks.
unsafeCopy :: (PrimMonad m, MVector v a) => v (PrimState m) a -> v (PrimState m) a -> m ()
unsafeCopy to from = stToPrim (basicUnsafeCopy to from)

-- | 'move' without the check.
unsafeMove :: (PrimMonad m, MVector v a) => v (PrimState m) a -> v (PrimState m) a -> m ()
unsafeMove to from = stToPrim (basicUnsafeMove to from)

-- | Reverses in place.
reverse :: (PrimMonad m, MVector v a) => v (PrimState m) a -> m ()
reverse xs = upTo (length xs `quot` 2) (\i -> unsafeSwap xs i (length xs - 1 - i))

-- | Moves the elements that pass a test to the front, and counts them.
unstablePartition :: (PrimMonad m, MVector v a) => (a -> Bool) -> v (PrimState m) a -> m Int
unstablePartition test xs =
  ifoldM' (\kept i x -> if test x then kept + 1 <$ unsafeSwap xs kept i else pure kept) 0 xs

-- | 'nextPermutation' in a given order.
nextPermutationBy ::
  (PrimMonad m, MVector v a) => (a -> a -> Ordering) -> v (PrimState m) a -> m Bool
{-# INLINE nextPermutationBy #-}
nextPermutationBy order xs = do
  pivot <- lastWhere (\i -> below <$> unsafeRead xs i <*> unsafeRead xs (i + 1)) (length xs - 2)
  when (pivot >= 0) $ do
    x <- unsafeRead xs pivot
    lastWhere (fmap (below x) . unsafeRead xs) (length xs - 1) >>= unsafeSwap xs pivot
    reverse (drop (pivot + 1) xs)
  pure (pivot >= 0)
  where
    below x y = order x y == LT
    lastWhere test i
      | i < 0 = pure i
      | otherwise = test i >>= \found -> if found then pure i else lastWhere test (i - 1)

-- | 'mapM_' that also passes each index.
imapM_ :: (PrimMonad m, MVector v a) => (Int -> a -> m b) -> v (PrimState m) a -> m ()
{-# INLINE imapM_ #-}
imapM_ f xs = upTo (length xs) (\i -> unsafeRead xs i >>= f i >> pure ())

-- | Runs an action for each element.
mapM_ :: (PrimMonad m, MVector v a) => (a -> m b) -> v (PrimState m) a -> m ()
{-# INLINE mapM_ #-}
mapM_ f xs = imapM_ (const f) xs

-- | 'mapM_' with the vector first.
forM_ :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (a -> m b) -> m ()
{-# INLINE forM_ #-}
forM_ xs f = mapM_ f xs

-- | 'imapM_' with the vector first.
iforM_ :: (PrimMonad m, MVector v a) => v (PrimState m) a -> (Int -> a -> m b) -> m ()
{-# INLINE iforM_ #-}
iforM_ xs f = imapM_ f xs

-- | 'foldM' that also passes each index.
ifoldM :: (PrimMonad m, MVector v a) => (b -> Int -> a -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldM #-}
ifoldM f start xs = go 0 start
  where
    go !i z = if i < length xs then unsafeRead xs i >>= f z i >>= go (i + 1) else pure z

-- | 'foldrM' that also passes each index.
ifoldrM :: (PrimMonad m, MVector v a) => (Int -> a -> b -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldrM #-}
ifoldrM f start xs = go (length xs - 1) start
  where
    go !i z = if i >= 0 then unsafeRead xs i >>= \x -> f i x z >>= go (i - 1) else pure z

-- | A strict 'ifoldM'.
ifoldM' :: (PrimMonad m, MVector v a) => (b -> Int -> a -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldM' #-}
ifoldM' f !start xs = ifoldM (\z i x -> f z i x >>= (pure $!)) start xs

-- | A strict 'ifoldrM'.
ifoldrM' :: (PrimMonad m, MVector v a) => (Int -> a -> b -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldrM' #-}
ifoldrM' f !start xs = ifoldrM (\i x z -> f i x z >>= (pure $!)) start xs

-- | Folds from the left with effects.
foldM :: (PrimMonad m, MVector v a) => (b -> a -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldM #-}
foldM f z xs = ifoldM (\rest _ -> f rest) z xs

-- | Folds from the right with effects.
foldrM :: (PrimMonad m, MVector v a) => (a -> b -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldrM #-}
foldrM f z xs = ifoldrM (const f) z xs

-- | Folds from the left.
foldl :: (PrimMonad m, MVector v a) => (b -> a -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldl #-}
foldl f z xs = ifoldl (\rest _ -> f rest) z xs

-- | Folds from the right.
foldr :: (PrimMonad m, MVector v a) => (a -> b -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldr #-}
foldr f z xs = ifoldr (const f) z xs

-- | 'foldl' that also passes each index.
ifoldl :: (PrimMonad m, MVector v a) => (b -> Int -> a -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldl #-}
ifoldl f z xs = ifoldM (\rest i x -> pure (f rest i x)) z xs

-- | 'foldr' that also passes each index.
ifoldr :: (PrimMonad m, MVector v a) => (Int -> a -> b -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldr #-}
ifoldr f z xs = ifoldrM (\i x rest -> pure (f i x rest)) z xs

-- | A strict 'foldM'.
foldM' :: (PrimMonad m, MVector v a) => (b -> a -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldM' #-}
foldM' f z xs = ifoldM' (\rest _ -> f rest) z xs

-- | A strict 'foldrM'.
foldrM' :: (PrimMonad m, MVector v a) => (a -> b -> m b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldrM' #-}
foldrM' f z xs = ifoldrM' (const f) z xs

-- | A strict 'foldl'.
foldl' :: (PrimMonad m, MVector v a) => (b -> a -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldl' #-}
foldl' f z xs = ifoldl' (\rest _ -> f rest) z xs

-- | A strict 'foldr'.
foldr' :: (PrimMonad m, MVector v a) => (a -> b -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE foldr' #-}
foldr' f z xs = ifoldr' (const f) z xs

-- | A strict 'ifoldl'.
ifoldl' :: (PrimMonad m, MVector v a) => (b -> Int -> a -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldl' #-}
ifoldl' f z xs = ifoldM' (\rest i x -> pure (f rest i x)) z xs

-- | A strict 'ifoldr'.
ifoldr' :: (PrimMonad m, MVector v a) => (Int -> a -> b -> b) -> b -> v (PrimState m) a -> m b
{-# INLINE ifoldr' #-}
ifoldr' f z xs = ifoldrM' (\i x rest -> pure (f i x rest)) z xs

-- | The element at an index, if any.
readMaybe :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Int -> m (Maybe a)
{-# INLINE readMaybe #-}
readMaybe xs i = if 0 <= i && i < length xs then Just <$> unsafeRead xs i else pure Nothing

-- | Moves to the next permutation in lexicographic order, if there is one.
nextPermutation :: (PrimMonad m, Ord a, MVector v a) => v (PrimState m) a -> m Bool
nextPermutation xs = nextPermutationBy compare xs

-- | Moves to the previous permutation, if there is one.
prevPermutation :: (PrimMonad m, Ord a, MVector v a) => v (PrimState m) a -> m Bool
prevPermutation xs = nextPermutationBy (flip compare) xs
