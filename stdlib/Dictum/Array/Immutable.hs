{-# LANGUAGE RoleAnnotations #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The class of immutable arrays, and the unboxed ones.
module Dictum.Array.Immutable (
  UArray (..), Storage (..), IArray (..), zeroedBytes, duplicateBytes, array, listArray,
  accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap, genArray, (!?),
) where

import Data.Ix
import Data.Kind (Type)
import Dictum.Array.Boxed (Array (..), fillFromList, lengthOf, offsetOf, withOffsets)
import Dictum.Array.Boxed qualified as Boxed
import Dictum.Array.Element
import Dictum.Memory (Bytes, MutableBytes, ST, runST)
import Dictum.Memory qualified as Memory

infixl 9 !, !?, //

-- | An array of evaluated, packed elements.
data UArray i e = UArray !i !i !Int !Bytes

type role UArray nominal nominal

-- | The memory of an array, so that freezing and thawing can reuse it when both sides store
-- elements alike.
data Storage i e = Pointers (Array i e) | Packed (UArray i e) | Opaque

-- | Immutable arrays @a@ that can hold elements @e@.
class IArray (a :: Type -> Type -> Type) e where
  -- | The lowest and highest indices.
  bounds :: Ix i => a i e -> (i, i)
  -- | The number of elements.
  numElements :: Ix i => a i e -> Int
  -- | 'array' with unchecked offsets.
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  -- | The element at an unchecked offset.
  unsafeAt :: Ix i => a i e -> Int -> e
  -- | '//' with unchecked offsets.
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  unsafeReplace xs entries = unsafeArray (bounds xs) (zip [0 ..] (elems xs) ++ entries)
  -- | 'accum' with unchecked offsets.
  unsafeAccum :: Ix i => (e -> b -> e) -> a i e -> [(Int, b)] -> a i e
  unsafeAccum f xs =
    listArray (bounds xs) . Boxed.elems . unsafeAccum f (Boxed.listArray (bounds xs) (elems xs))
  -- | 'accumArray' with unchecked offsets.
  unsafeAccumArray :: Ix i => (e -> b -> e) -> e -> (i, i) -> [(Int, b)] -> a i e
  unsafeAccumArray f initial limits = unsafeAccum f (listArray limits (repeat initial))
  -- | What 'listArray' does.
  fromElements :: Ix i => (i, i) -> [e] -> a i e
  fromElements limits = unsafeArray limits . zip [0 .. lengthOf limits - 1]
  -- | The array's memory.
  toStorage :: a i e -> Storage i e
  toStorage _ = Opaque
  -- | The array with this memory, if it is of the right sort.
  fromStorage :: Storage i e -> Maybe (a i e)
  fromStorage _ = Nothing

instance IArray Array e where
  bounds = Boxed.bounds
  numElements = length
  {-# INLINE unsafeArray #-}
  unsafeArray limits entries = Boxed.create limits Boxed.undefinedElement (Boxed.writeAll entries)
  unsafeAt (Array _ _ _ cells) i = Memory.indexArray cells i
  {-# INLINE unsafeReplace #-}
  unsafeReplace xs entries = Boxed.modified xs (Boxed.writeAll entries)
  {-# INLINE unsafeAccum #-}
  unsafeAccum f xs entries = Boxed.modified xs (Boxed.combineAll f entries)
  {-# INLINE unsafeAccumArray #-}
  unsafeAccumArray f initial limits entries =
    Boxed.create limits initial (Boxed.combineAll f entries)
  {-# INLINE fromElements #-}
  fromElements limits xs = Boxed.listArray limits xs
  toStorage = Pointers
  fromStorage (Pointers xs) = Just xs
  fromStorage _ = Nothing

instance Element e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ count _) = count
  {-# INLINE unsafeArray #-}
  unsafeArray limits entries = create limits (writeAll entries)
  {-# INLINE unsafeAt #-}
  unsafeAt (UArray _ _ _ bytes) i = indexElement bytes i
  {-# INLINE unsafeReplace #-}
  unsafeReplace xs entries = modified xs (writeAll entries)
  {-# INLINE unsafeAccum #-}
  unsafeAccum f xs entries = modified xs (combineAll f entries)
  {-# INLINE unsafeAccumArray #-}
  unsafeAccumArray f initial limits entries =
    create limits (\bytes ->
      fillElements bytes (lengthOf limits) initial >> combineAll f entries bytes)
  {-# INLINE fromElements #-}
  fromElements limits xs =
    create limits (\bytes -> fillFromList (lengthOf limits) (writeElement bytes) xs)
  toStorage = Packed
  fromStorage (Packed xs) = Just xs
  fromStorage _ = Nothing

-- | So many new bytes, all zero.
zeroedBytes :: Int -> ST s (MutableBytes s)
zeroedBytes size = Memory.newBytes size >>= \bytes -> bytes <$ Memory.fillBytes bytes 0 size 0

-- | A mutable copy.
duplicateBytes :: Bytes -> ST s (MutableBytes s)
duplicateBytes old = do
  bytes <- Memory.newBytes (Memory.bytesLength old)
  bytes <$ Memory.copyBytes old 0 bytes 0 (Memory.bytesLength old)

create ::
  forall i e. (Ix i, Element e) => (i, i) -> (forall s. MutableBytes s -> ST s ()) -> UArray i e
{-# INLINE create #-}
create limits@(low, high) fill = runST $ do
  let count = lengthOf limits
  bytes <- zeroedBytes (bytesFor @e count)
  fill bytes
  UArray low high count <$> Memory.unsafeFreezeBytes bytes

modified :: UArray i e -> (forall s. MutableBytes s -> ST s ()) -> UArray i e
{-# INLINE modified #-}
modified (UArray low high count old) change = runST $ do
  bytes <- duplicateBytes old
  change bytes
  UArray low high count <$> Memory.unsafeFreezeBytes bytes

writeAll :: Element e => [(Int, e)] -> MutableBytes s -> ST s ()
{-# INLINE writeAll #-}
writeAll entries bytes = mapM_ (\(i, x) -> writeElement bytes i x) entries

combineAll :: Element e => (e -> b -> e) -> [(Int, b)] -> MutableBytes s -> ST s ()
{-# INLINE combineAll #-}
combineAll f entries bytes =
  mapM_ (\(i, x) -> readElement bytes i >>= \old -> writeElement bytes i (f old x)) entries

-- | The array with these bounds and entries.
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
{-# INLINE array #-}
array limits entries = unsafeArray limits (withOffsets limits entries)

-- | The array with these bounds, and these elements in the order of its indices.
listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
{-# INLINE listArray #-}
listArray limits xs = fromElements limits xs

-- | Combines the values for each index, from one starting value.
accumArray :: (IArray a e, Ix i) => (e -> b -> e) -> e -> (i, i) -> [(i, b)] -> a i e
{-# INLINE accumArray #-}
accumArray f initial limits entries = unsafeAccumArray f initial limits (withOffsets limits entries)

-- | The element at an index.
(!) :: (IArray a e, Ix i) => a i e -> i -> e
{-# INLINE (!) #-}
xs ! i = unsafeAt xs (offsetOf (bounds xs) (numElements xs) i)

-- | The indices in order.
indices :: (IArray a e, Ix i) => a i e -> [i]
{-# INLINE indices #-}
indices xs = range (bounds xs)

-- | The elements in the order of their indices.
elems :: (IArray a e, Ix i) => a i e -> [e]
{-# INLINE elems #-}
elems xs = map (unsafeAt xs) [0 .. numElements xs - 1]

-- | Each index with its element.
assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
{-# INLINE assocs #-}
assocs xs = zip (indices xs) (elems xs)

-- | A copy with some elements replaced.
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
{-# INLINE (//) #-}
xs // entries = unsafeReplace xs (withOffsets (bounds xs) entries)

-- | A copy with values combined into some elements.
accum :: (IArray a e, Ix i) => (e -> b -> e) -> a i e -> [(i, b)] -> a i e
{-# INLINE accum #-}
accum f xs entries = unsafeAccum f xs (withOffsets (bounds xs) entries)

-- | Applies a function to every element.
amap :: (IArray a d, IArray a e, Ix i) => (d -> e) -> a i d -> a i e
{-# INLINE amap #-}
amap f xs = listArray (bounds xs) (map f (elems xs))

-- | An array that takes its elements from another, through a function on indices.
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits f xs = listArray limits [xs ! f i | i <- range limits]

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  xs == ys
    | numElements xs == 0 = numElements ys == 0
    | otherwise = bounds xs == bounds ys && elems xs == elems ys

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare xs ys = compare (assocs xs) (assocs ys)

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec precedence xs = Boxed.showsArray precedence (bounds xs) (assocs xs)

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readsPrec = Boxed.readsArray array

-- | The array whose elements are a function of their indices.
genArray :: (IArray a e, Ix i) => (i, i) -> (i -> e) -> a i e
{-# INLINE genArray #-}
genArray limits f = listArray limits (map f (range limits))

-- | The element at an index, if that is within the bounds.
(!?) :: (IArray a e, Ix i) => a i e -> i -> Maybe e
{-# INLINE (!?) #-}
xs !? i = if inRange (bounds xs) i then Just (xs ! i) else Nothing
