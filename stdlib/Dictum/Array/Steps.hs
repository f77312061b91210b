{-# LANGUAGE MagicHash #-}

-- | The steps that GHC's arrays are built from, which "Data.Array.Base" exposes.
module Dictum.Array.Steps (
  ListUArray, arrEleBottom, safeIndex, safeRangeSize, listArrayST, listUArrayST, unsafeArrayUArray,
  unsafeReplaceST, unsafeReplaceUArray, unsafeAccumST, unsafeAccumUArray, unsafeAccumArrayST,
  unsafeAccumArrayUArray, freezeSTUArray, unsafeFreezeSTUArray, thawSTUArray, unsafeThawSTUArray,
  freezeIOArray, unsafeFreezeIOArray, thawIOArray, unsafeThawIOArray, eqUArray, cmpUArray,
  cmpIntUArray, showsIArray, readIArray, nullStablePtr, bOOL_SCALE, wORD_SCALE, dOUBLE_SCALE,
  fLOAT_SCALE, safe_scale, bOOL_INDEX, bOOL_BIT, bOOL_NOT_BIT, unsafeNewArraySTUArray_,
) where

import Data.Bits
import Data.Ix
import Dictum.Array.Boxed (Array (..), lengthOf, offsetOf, readsArray, showsArray)
import Dictum.Array.Element (Element (..))
import Dictum.Array.Immutable
import Dictum.Array.Mutable
import Dictum.Memory (ST)
import Dictum.Memory qualified as Memory
import Dictum.Unboxed
import Foreign.Ptr (nullPtr)
import Foreign.StablePtr (StablePtr, castPtrToStablePtr)
import Text.ParserCombinators.ReadPrec (ReadPrec, readS_to_Prec)

-- | The type of 'listArray' for one type of unboxed elements.
type ListUArray e = forall i. Ix i => (i, i) -> [e] -> UArray i e

type Unboxed s e = MArray (STUArray s) e (ST s)

-- | What an element is until it is written.
arrEleBottom :: a
arrEleBottom = errorWithoutStackTrace "MArray: undefined array element"

-- | Where an index lies among so many elements, which is checked.
safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex = offsetOf

-- | The number of elements within some bounds, which is checked.
safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize = lengthOf

-- | 'newListArray' of a boxed array.
listArrayST :: Ix i => (i, i) -> [e] -> ST s (STArray s i e)
listArrayST = newListArray

-- | 'newListArray' of an unboxed array.
listUArrayST :: (Unboxed s e, Ix i) => (i, i) -> [e] -> ST s (STUArray s i e)
listUArrayST = newListArray

combine :: (MArray a e m, Ix i) => (e -> b -> e) -> [(Int, b)] -> a i e -> m (a i e)
combine f entries xs =
  xs <$ mapM_ (\(i, x) -> unsafeRead xs i >>= \old -> unsafeWrite xs i $! f old x) entries

replace :: (MArray a e m, Ix i) => [(Int, e)] -> a i e -> m (a i e)
replace entries xs = xs <$ mapM_ (uncurry (unsafeWrite xs)) entries

-- | An array with entries at unchecked offsets, and one value elsewhere.
unsafeArrayUArray :: (Unboxed s e, Ix i) => (i, i) -> [(Int, e)] -> e -> ST s (UArray i e)
unsafeArrayUArray limits entries x = newArray limits x >>= replace entries >>= unsafeFreezeSTUArray

-- | 'unsafeReplace', left mutable.
unsafeReplaceST :: (IArray a e, Ix i) => a i e -> [(Int, e)] -> ST s (STArray s i e)
unsafeReplaceST xs entries = thaw xs >>= replace entries

-- | 'unsafeReplace' in a state thread.
unsafeReplaceUArray :: (Unboxed s e, Ix i) => UArray i e -> [(Int, e)] -> ST s (UArray i e)
unsafeReplaceUArray xs entries = thawSTUArray xs >>= replace entries >>= unsafeFreezeSTUArray

-- | 'unsafeAccum', left mutable.
unsafeAccumST :: (IArray a e, Ix i) => (e -> b -> e) -> a i e -> [(Int, b)] -> ST s (STArray s i e)
unsafeAccumST f xs entries = thaw xs >>= combine f entries

-- | 'unsafeAccum' in a state thread.
unsafeAccumUArray ::
  (Unboxed s e, Ix i) => (e -> b -> e) -> UArray i e -> [(Int, b)] -> ST s (UArray i e)
unsafeAccumUArray f xs entries = thawSTUArray xs >>= combine f entries >>= unsafeFreezeSTUArray

-- | 'unsafeAccumArray', left mutable.
unsafeAccumArrayST :: Ix i => (e -> b -> e) -> e -> (i, i) -> [(Int, b)] -> ST s (STArray s i e)
unsafeAccumArrayST f x limits entries = newArray limits x >>= combine f entries

-- | 'unsafeAccumArray' in a state thread.
unsafeAccumArrayUArray ::
  (Unboxed s e, Ix i) => (e -> b -> e) -> e -> (i, i) -> [(Int, b)] -> ST s (UArray i e)
unsafeAccumArrayUArray f x limits entries =
  newArray limits x >>= combine f entries >>= unsafeFreezeSTUArray

-- | An immutable copy.
freezeSTUArray :: STUArray s i e -> ST s (UArray i e)
freezeSTUArray xs = unsafeFreezeSTUArray xs >>= thawSTUArray >>= unsafeFreezeSTUArray

-- | The same memory, which must not be written again.
unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
unsafeFreezeSTUArray (STUArray low high count bytes) =
  UArray low high count <$> Memory.unsafeFreezeBytes bytes

-- | A mutable copy.
thawSTUArray :: UArray i e -> ST s (STUArray s i e)
thawSTUArray (UArray low high count bytes) = STUArray low high count <$> duplicateBytes bytes

-- | The same memory, made mutable.
unsafeThawSTUArray :: UArray i e -> ST s (STUArray s i e)
unsafeThawSTUArray (UArray low high count bytes) =
  STUArray low high count <$> Memory.unsafeThawBytes bytes

-- | An immutable copy.
freezeIOArray :: IOArray i e -> IO (Array i e)
freezeIOArray xs = unsafeFreezeIOArray xs >>= thawIOArray >>= unsafeFreezeIOArray

-- | The same memory, which must not be written again.
unsafeFreezeIOArray :: IOArray i e -> IO (Array i e)
unsafeFreezeIOArray (IOArray (STArray low high count cells)) =
  Array low high count <$> Memory.stToIO (Memory.unsafeFreezeArray cells)

-- | A mutable copy.
thawIOArray :: Array i e -> IO (IOArray i e)
thawIOArray (Array low high count cells) =
  IOArray . STArray low high count <$> Memory.stToIO (Memory.thawArray cells 0 count)

-- | The same memory, made mutable.
unsafeThawIOArray :: Array i e -> IO (IOArray i e)
unsafeThawIOArray (Array low high count cells) =
  IOArray . STArray low high count <$> Memory.stToIO (Memory.unsafeThawArray cells)

-- | '==' of unboxed arrays.
eqUArray :: (IArray UArray e, Ix i, Eq e) => UArray i e -> UArray i e -> Bool
eqUArray = (==)

-- | 'compare' of unboxed arrays.
cmpUArray :: (IArray UArray e, Ix i, Ord e) => UArray i e -> UArray i e -> Ordering
cmpUArray = compare

-- | 'cmpUArray' for 'Int' indices.
cmpIntUArray :: (IArray UArray e, Ord e) => UArray Int e -> UArray Int e -> Ordering
cmpIntUArray = compare

-- | 'showsPrec' for any array.
showsIArray :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
showsIArray precedence xs = showsArray precedence (bounds xs) (assocs xs)

-- | Reads what 'showsIArray' writes.
readIArray :: (IArray a e, Ix i, Read i, Read e) => ReadPrec (a i e)
readIArray = readS_to_Prec (readsArray array)

-- | A stable pointer to nothing.
nullStablePtr :: StablePtr a
nullStablePtr = castPtrToStablePtr nullPtr

-- | The bytes that so many elements of a type take.
bOOL_SCALE, wORD_SCALE, dOUBLE_SCALE, fLOAT_SCALE :: Int# -> Int#
bOOL_SCALE (Int# count) = Int# (bytesFor @Bool count)
wORD_SCALE (Int# count) = Int# (bytesFor @Word count)
dOUBLE_SCALE (Int# count) = Int# (bytesFor @Double count)
fLOAT_SCALE (Int# count) = Int# (bytesFor @Float count)

-- | The bytes that elements of a size take, which must not overflow.
safe_scale :: Int# -> Int# -> Int#
safe_scale (Int# size) (Int# count)
  | count > maxBound `quot` size = errorWithoutStackTrace "Data.Array: the array is too large"
  | otherwise = Int# (size * count)

-- | The word that holds the 'Bool' at an offset.
bOOL_INDEX :: Int# -> Int#
bOOL_INDEX (Int# i) = Int# (i `shiftR` 6)

-- | The bit of the 'Bool' at an offset, or all the others.
bOOL_BIT, bOOL_NOT_BIT :: Int# -> Word#
bOOL_BIT (Int# i) = Word# (bit (i .&. 63))
bOOL_NOT_BIT (Int# i) = Word# (complement (bit (i .&. 63)))

-- | An array whose elements may be anything, given the bytes that so many take.
unsafeNewArraySTUArray_ :: Ix i => (i, i) -> (Int# -> Int#) -> ST s (STUArray s i e)
unsafeNewArraySTUArray_ limits@(low, high) scale =
  STUArray low high count <$> Memory.newBytes (I# (scale (Int# count)))
  where
    count = lengthOf limits
