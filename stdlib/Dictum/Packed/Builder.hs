-- | The builder behind those of byte strings and texts: a function that writes into a buffer and
-- goes on with the rest, handing over each buffer as it fills.
--
-- Note [Buffers]. The first word of a buffer holds the index of its next free element, so a step
-- passes nothing else. Every step starts with room for 'slack' elements: a short write needs no
-- check before it, and so no closure to try again with.
module Dictum.Packed.Builder (
  Builder (..), short, toChunks, flush, element, elements, slice, chunks,
) where

import Dictum.Memory
import Dictum.Packed.Lazy (Chunks (..), chunk, foldrChunks)
import Dictum.Vector.Packed

-- | Elements that can be joined in constant time.
newtype Builder e = Builder (Step e -> Step e)

type Step e = Buffer -> ST RealWorld (Chunks e)

type Buffer = MutableBytes RealWorld

instance Semigroup (Builder e) where
  {-# INLINE (<>) #-}
  first <> second = Builder (\next buffer -> run first (\later -> run second next later) buffer)

instance Monoid (Builder e) where
  mempty = Builder id
  {-# INLINE mconcat #-}
  mconcat builders = foldr (<>) mempty builders

run :: Builder e -> Step e -> Step e
run (Builder write) = write

slack, header, largest :: Int
slack = 32
header = 8
largest = 32768

capacity :: forall e. Unboxed e => Step e -> Buffer -> Int
capacity _ buffer = mutableBytesLength buffer `quot` elementSize (undefined :: e)

-- | Writes at most 'slack' elements at an index, and gives the index after them.
short :: Unboxed e => (Buffer -> Int -> ST RealWorld Int) -> Builder e
{-# INLINE short #-}
short write = Builder $ \next buffer -> do
  !end <- readBytes buffer 0 >>= write buffer
  writeBytes buffer 0 end
  if end + slack <= capacity next buffer then next buffer else handOver id next buffer

-- | Gives out what a buffer holds and then some other chunks, and goes on in a larger buffer when
-- more is wanted.
handOver :: Unboxed e => (Chunks e -> Chunks e) -> Step e -> Step e
{-# NOINLINE handOver #-}
handOver others next buffer = do
  used <- readBytes buffer 0
  written buffer (others (start (min largest (2 * used)) next))

written :: Unboxed e => Buffer -> Chunks e -> ST RealWorld (Chunks e)
written buffer rest = do
  end <- readBytes buffer 0
  bytes <- unsafeFreezeBytes buffer
  pure (chunk (Slice header (end - header) bytes) rest)

start :: forall e. Unboxed e => Int -> Step e -> Chunks e
start size step = unsafePerformIO . stToIO $ do
  buffer <- newBytes ((header + max 0 size + slack) * elementSize (undefined :: e))
  writeBytes buffer 0 header
  step buffer

-- | Runs a builder a buffer at a time, given the size of the first.
toChunks :: Unboxed e => Int -> Builder e -> Chunks e
toChunks size builder = start size (run builder (`written` End))

-- | Ends the current chunk.
flush :: Unboxed e => Builder e
flush = Builder (handOver id)

-- | One element.
element :: Unboxed e => e -> Builder e
{-# INLINE element #-}
element x = short (\buffer i -> i + 1 <$ writeBytes buffer i x)

-- | The elements of a list.
elements :: Unboxed e => [e] -> Builder e
elements xs = foldMap element xs

-- | The elements of a packed array: copied if they fit, and otherwise as a chunk of their own.
slice :: forall e. Unboxed e => Slice e -> Builder e
slice xs@(Slice offset count bytes) = Builder $ \next buffer -> do
  used <- readBytes buffer 0
  if used + count + slack > capacity next buffer
    then handOver (chunk xs) next buffer
    else do
      copyBytes bytes (offset * width) buffer (used * width) (count * width)
      writeBytes buffer 0 (used + count)
      next buffer
  where
    width = elementSize (undefined :: e)

-- | The elements of every chunk.
chunks :: Unboxed e => Chunks e -> Builder e
chunks = foldrChunks ((<>) . slice) mempty
