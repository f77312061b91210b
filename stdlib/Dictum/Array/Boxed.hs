{-# LANGUAGE RoleAnnotations #-}

-- | Immutable arrays of lazy values.
module Dictum.Array.Boxed (
  Array (..), offsetOf, lengthOf, withOffsets, fillFromList, create, modified, writeAll,
  combineAll, undefinedElement, array, listArray, accumArray, (!), bounds, indices, elems, assocs,
  (//), accum, ixmap, showsArray, readsArray,
) where

import Data.Foldable qualified as Foldable
import Data.Ix
import Dictum.Base (build)
import Dictum.DeepSeq.Class
import Dictum.Memory (Box (..), ST, runST)
import Dictum.Memory qualified as Memory

infixl 9 !, //

-- | An array with indices @i@: its bounds, its length and its elements.
data Array i e = Array !i !i !Int !(Memory.Array e)

type role Array nominal representational

-- | Where an index lies among so many elements. The second check guards against a faulty 'Ix'
-- instance.
offsetOf :: Ix i => (i, i) -> Int -> i -> Int
{-# INLINE offsetOf #-}
offsetOf limits count i
  | (fromIntegral offset :: Word) < fromIntegral count = offset
  | otherwise = badOffset offset count
  where
    offset = index limits i

badOffset :: Int -> Int -> a
{-# NOINLINE badOffset #-}
badOffset offset count =
  errorWithoutStackTrace
    ("Error in array index; " ++ show offset ++ " not in range [0.." ++ show count ++ ")")

-- | The number of elements within some bounds.
lengthOf :: Ix i => (i, i) -> Int
{-# INLINE lengthOf #-}
lengthOf limits = if count < 0 then errorWithoutStackTrace "Negative range size" else count
  where
    count = rangeSize limits

-- | Checks each index and turns it into an offset.
withOffsets :: Ix i => (i, i) -> [(i, a)] -> [(Int, a)]
{-# INLINE withOffsets #-}
withOffsets limits entries =
  [(offset, x) | (i, x) <- entries, let !offset = offsetOf limits count i]
  where
    count = lengthOf limits

-- | Writes at most so many elements of a list, from offset 0.
fillFromList :: Applicative m => Int -> (Int -> e -> m ()) -> [e] -> m ()
{-# INLINE fillFromList #-}
fillFromList count write xs
  | count == 0 = pure ()
  | otherwise = foldr step (const (pure ())) xs 0
  where
    step x next !i = write i x *> if i + 1 == count then pure () else next (i + 1)

-- | Fills a new array that starts with one value everywhere.
create :: Ix i => (i, i) -> e -> (forall s. Memory.MutableArray s e -> ST s ()) -> Array i e
{-# INLINE create #-}
create limits@(low, high) initial fill = runST $ do
  let count = lengthOf limits
  cells <- Memory.newArray count initial
  fill cells
  Array low high count <$> Memory.unsafeFreezeArray cells

-- | Changes a copy of an array.
modified :: Array i e -> (forall s. Memory.MutableArray s e -> ST s ()) -> Array i e
{-# INLINE modified #-}
modified (Array low high count old) change = runST $ do
  cells <- Memory.thawArray old 0 count
  change cells
  Array low high count <$> Memory.unsafeFreezeArray cells

-- | Stores each value at its offset.
writeAll :: [(Int, e)] -> Memory.MutableArray s e -> ST s ()
{-# INLINE writeAll #-}
writeAll entries cells = mapM_ (\(i, x) -> Memory.writeArray cells i x) entries

-- | Combines each value into the element at its offset, strictly.
combineAll :: (e -> a -> e) -> [(Int, a)] -> Memory.MutableArray s e -> ST s ()
{-# INLINE combineAll #-}
combineAll f entries cells =
  mapM_ (\(i, x) -> Memory.readArray cells i >>= \old -> Memory.writeArray cells i $! f old x)
    entries

-- | What an array holds where nothing was stored.
undefinedElement :: e
undefinedElement = errorWithoutStackTrace "(Array.!): undefined array element"

-- | The array with these bounds and entries.
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
{-# INLINE array #-}
array limits entries = create limits undefinedElement (writeAll (withOffsets limits entries))

-- | The array with these bounds, and these elements in the order of its indices.
listArray :: Ix i => (i, i) -> [e] -> Array i e
{-# INLINE listArray #-}
listArray limits xs =
  create limits undefinedElement
    (\cells -> fillFromList (lengthOf limits) (Memory.writeArray cells) xs)

-- | Combines the values for each index, from one starting value.
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
{-# INLINE accumArray #-}
accumArray f initial limits entries =
  create limits initial (combineAll f (withOffsets limits entries))

-- | The element at an index.
(!) :: Ix i => Array i e -> i -> e
{-# INLINE (!) #-}
Array low high count cells ! i = Memory.indexArray cells (offsetOf (low, high) count i)

-- | The lowest and highest indices.
bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

-- | The indices in order.
indices :: Ix i => Array i e -> [i]
{-# INLINE indices #-}
indices = range . bounds

-- | The elements in the order of their indices.
elems :: Array i e -> [e]
{-# INLINE elems #-}
elems xs = build (\cons nil -> foldr cons nil xs)

-- | Each index with its element.
assocs :: Ix i => Array i e -> [(i, e)]
{-# INLINE assocs #-}
assocs xs = zip (indices xs) (elems xs)

-- | A copy with some elements replaced.
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
{-# INLINE (//) #-}
xs // entries = modified xs (writeAll (withOffsets (bounds xs) entries))

-- | A copy with values combined into some elements.
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
{-# INLINE accum #-}
accum f xs entries = modified xs (combineAll f (withOffsets (bounds xs) entries))

-- | An array that takes its elements from another, through a function on indices.
ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits f xs = listArray limits [xs ! f i | i <- range limits]

-- | Shows any array as a call of 'array'.
showsArray :: (Show i, Show e) => Int -> (i, i) -> [(i, e)] -> ShowS
showsArray precedence limits entries =
  showParen (precedence > 9)
    (showString "array " . showsPrec 11 limits . showChar ' ' . showsPrec 11 entries)

-- | Reads what 'showsArray' writes.
readsArray :: (Read i, Read e) => ((i, i) -> [(i, e)] -> a) -> Int -> ReadS a
readsArray make precedence = readParen (precedence > 10) $ \text ->
  [ (make limits entries, rest)
  | ("array", first) <- lex text, (limits, second) <- readsPrec 11 first,
      (entries, rest) <- readsPrec 11 second
  ]

instance Functor (Array i) where
  fmap f xs@(Array low high count _) = runST $ do
    cells <- Memory.newArray count undefinedElement
    fillFromList count (\i x -> Memory.writeArray cells i (f x)) (elems xs)
    Array low high count <$> Memory.unsafeFreezeArray cells

instance Foldable (Array i) where
  {-# INLINE foldr #-}
  foldr f z (Array _ _ count cells) = go 0
    where
      go i
        | i < count, Box x <- Memory.indexArrayBox cells i = f x (go (i + 1))
        | otherwise = z
  {-# INLINE foldl' #-}
  foldl' f z xs = Foldable.foldl' f z (elems xs)
  length (Array _ _ count _) = count
  null xs = length xs == 0
  sum = Foldable.foldl' (+) 0
  product = Foldable.foldl' (*) 1

instance Ix i => Traversable (Array i) where
  traverse f xs = listArray (bounds xs) <$> traverse f (elems xs)

instance (Ix i, Eq e) => Eq (Array i e) where
  xs == ys = if null xs then null ys else bounds xs == bounds ys && elems xs == elems ys

instance (Ix i, Ord e) => Ord (Array i e) where
  compare xs ys = compare (assocs xs) (assocs ys)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence xs = showsArray precedence (bounds xs) (assocs xs)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec = readsArray array

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf xs@(Array low high _ _) = rnf low `seq` rnf high `seq` rnfElements xs
