-- | Boxed arrays, with their unchecked operations.
module GHC.Arr (
  module Data.Array, unsafeIndex, unsafeRangeSize, numElements, unsafeAt, unsafeArray,
  unsafeReplace, STArray, newSTArray, boundsSTArray, numElementsSTArray, readSTArray,
  writeSTArray, unsafeReadSTArray, unsafeWriteSTArray, freezeSTArray, unsafeFreezeSTArray,
  thawSTArray, unsafeThawSTArray,
) where

import Data.Array
import Dictum.Array.Boxed (Array (..), create, modified, undefinedElement, writeAll)
import Dictum.Array.Mutable
import Dictum.Memory (ST)
import Dictum.Memory qualified as Memory
import GHC.Ix (unsafeIndex, unsafeRangeSize)

-- | The number of elements.
numElements :: Array i e -> Int
numElements = length

-- | The element at an unchecked offset.
unsafeAt :: Array i e -> Int -> e
unsafeAt (Array _ _ _ cells) = Memory.indexArray cells

-- | 'array' with unchecked offsets.
unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> Array i e
unsafeArray limits entries = create limits undefinedElement (writeAll entries)

-- | '//' with unchecked offsets.
unsafeReplace :: Array i e -> [(Int, e)] -> Array i e
unsafeReplace xs entries = modified xs (writeAll entries)

-- | A new array with one value everywhere.
newSTArray :: Ix i => (i, i) -> e -> ST s (STArray s i e)
newSTArray = newArray

-- | The lowest and highest indices.
boundsSTArray :: STArray s i e -> (i, i)
boundsSTArray (STArray low high _ _) = (low, high)

-- | The number of elements.
numElementsSTArray :: STArray s i e -> Int
numElementsSTArray (STArray _ _ count _) = count

-- | The element at an index.
readSTArray :: Ix i => STArray s i e -> i -> ST s e
readSTArray = readArray

-- | Replaces the element at an index.
writeSTArray :: Ix i => STArray s i e -> i -> e -> ST s ()
writeSTArray = writeArray

-- | The element at an unchecked offset.
unsafeReadSTArray :: STArray s i e -> Int -> ST s e
unsafeReadSTArray (STArray _ _ _ cells) = Memory.readArray cells

-- | Replaces the element at an unchecked offset.
unsafeWriteSTArray :: STArray s i e -> Int -> e -> ST s ()
unsafeWriteSTArray (STArray _ _ _ cells) = Memory.writeArray cells

-- | An immutable copy.
freezeSTArray :: STArray s i e -> ST s (Array i e)
freezeSTArray (STArray low high count cells) =
  Array low high count <$> Memory.freezeArray cells 0 count

-- | The same memory, which must not be written again.
unsafeFreezeSTArray :: STArray s i e -> ST s (Array i e)
unsafeFreezeSTArray (STArray low high count cells) =
  Array low high count <$> Memory.unsafeFreezeArray cells

-- | A mutable copy.
thawSTArray :: Array i e -> ST s (STArray s i e)
thawSTArray (Array low high count cells) =
  STArray low high count <$> Memory.thawArray cells 0 count

-- | The same memory, made mutable.
unsafeThawSTArray :: Array i e -> ST s (STArray s i e)
unsafeThawSTArray (Array low high count cells) =
  STArray low high count <$> Memory.unsafeThawArray cells
