-- | The builder behind those of byte strings and texts: a function that writes into a buffer and
-- goes on with the rest, handing over each buffer as it fills.
module Dictum.Packed.Builder (
  Builder (..), Step, bounded, toChunks, flush, element, elements, slice, chunks,
) where

import Dictum.Memory
import Dictum.Packed.Lazy (Chunks (..), chunk, foldrChunks)
import Dictum.Vector.Packed

-- | Elements that can be joined in constant time.
newtype Builder e = Builder (Step e -> Step e)

-- | Goes on writing, given the buffer, the number of elements in it and its capacity.
type Step e = MutableBytes RealWorld -> Int -> Int -> ST RealWorld (Chunks e)

instance Semigroup (Builder e) where
  {-# INLINE (<>) #-}
  (<>) first second =
    Builder (\next buffer used capacity -> run first (run second next) buffer used capacity)

instance Monoid (Builder e) where
  mempty = Builder id
  {-# INLINE mconcat #-}
  mconcat builders = foldr (<>) mempty builders

run :: Builder e -> Step e -> Step e
run (Builder write) = write

-- | Writes at most so many elements at an index, and gives the index after them.
bounded :: Unboxed e => Int -> (MutableBytes RealWorld -> Int -> ST RealWorld Int) -> Builder e
{-# INLINE bounded #-}
bounded limit write = Builder $ \next ->
  let step buffer !used !capacity
        | used + limit <= capacity = write buffer used >>= \ !end -> next buffer end capacity
        | otherwise = handOver (max limit (min 32768 (2 * capacity))) step buffer used
   in step

-- | Gives out what a buffer holds, and goes on in a new one when more is wanted.
handOver :: Unboxed e => Int -> Step e -> MutableBytes RealWorld -> Int -> ST RealWorld (Chunks e)
handOver capacity next buffer used = do
  bytes <- unsafeFreezeBytes buffer
  pure (chunk (Slice 0 used bytes) (start capacity next))

start :: forall e. Unboxed e => Int -> Step e -> Chunks e
start capacity step =
  unsafePerformIO (stToIO
    (newBytes (capacity * elementSize (undefined :: e)) >>= \buffer -> step buffer 0 capacity))

-- | Runs a builder a buffer at a time, given the capacity of the first.
toChunks :: Unboxed e => Int -> Builder e -> Chunks e
toChunks capacity builder = start (max 1 capacity) (run builder finish)
  where
    finish buffer used _ =
      unsafeFreezeBytes buffer >>= \bytes -> pure (chunk (Slice 0 used bytes) End)

-- | Ends the current chunk.
flush :: Unboxed e => Builder e
flush = Builder (\next buffer used capacity -> handOver capacity next buffer used)

-- | One element.
element :: Unboxed e => e -> Builder e
{-# INLINE element #-}
element x = bounded 1 (\buffer i -> i + 1 <$ writeBytes buffer i x)

-- | The elements of a list.
elements :: Unboxed e => [e] -> Builder e
elements = foldMap element

-- | The elements of a packed array.
slice :: forall e. Unboxed e => Slice e -> Builder e
slice (Slice offset count bytes) =
  bounded count (\buffer i ->
    i + count <$ copyBytes bytes (offset * width) buffer (i * width) (count * width))
  where
    width = elementSize (undefined :: e)

-- | The elements of every chunk.
chunks :: Unboxed e => Chunks e -> Builder e
chunks = foldrChunks ((<>) . slice) mempty
