-- | Operations on every kind of mutable vector.
module Data.Vector.Generic.Mutable (
  module Dictum.Vector.Mutable, mstream, mstreamR, fill, fillR, transform, transformR, munstream,
  munstreamR, unstream, unstreamR, vunstream, update, unsafeUpdate, accum, unsafeAccum,
  partitionBundle, unstablePartitionBundle, partitionWithBundle,
) where

import Data.Either (partitionEithers)
import Data.List qualified as List
import Data.Vector.Fusion.Stream.Monadic (Stream)
import Data.Vector.Fusion.Stream.Monadic qualified as Stream
import Dictum.Vector.Bundle
import Dictum.Vector.Class (Mutable, Vector)
import Dictum.Vector.Mutable
import Prelude hiding (drop, length, reverse, take)

-- | The elements from the first, or from the last, each read when it is reached.
mstream, mstreamR :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Stream m a
mstream xs = Stream.generateM (length xs) (unsafeRead xs)
mstreamR xs = Stream.generateM (length xs) (\i -> unsafeRead xs (length xs - 1 - i))

-- | Writes a stream from the start, or from the end, and gives the part that was written.
fill, fillR ::
  (PrimMonad m, MVector v a) => v (PrimState m) a -> Stream m a -> m (v (PrimState m) a)
fill xs = fmap (`take` xs) . Stream.foldlM' (\i x -> i + 1 <$ write xs i x) 0
fillR xs = fmap (`drop` xs) . Stream.foldlM' (\i x -> i - 1 <$ write xs (i - 1) x) (length xs)

-- | Passes the elements through a stream function, in place, from the start or from the end.
transform, transformR ::
  (PrimMonad m, MVector v a) =>
  (Stream m a -> Stream m a) -> v (PrimState m) a -> m (v (PrimState m) a)
transform f xs = fill xs (f (mstream xs))
transformR f xs = fillR xs (f (mstreamR xs))

-- | A new vector of the elements of a stream with effects, in order or reversed.
munstream, munstreamR :: (PrimMonad m, MVector v a) => MBundle m u a -> m (v (PrimState m) a)
munstream (Bundle source) = do
  start <- unsafeNew 8
  uncurry take <$> Stream.foldlM' push (0, start) source
  where
    push (!i, xs) x = do
      room <- if i < length xs then pure xs else unsafeGrow xs i
      (i + 1, room) <$ unsafeWrite room i x
munstreamR source = munstream source >>= \xs -> xs <$ reverse xs

-- | A new vector of the elements of a bundle, in order or reversed.
unstream, unstreamR :: (PrimMonad m, MVector v a) => Bundle u a -> m (v (PrimState m) a)
unstream = munstream . Bundle . elements
unstreamR = munstreamR . Bundle . elements

-- | 'unstream' into the kind of vector that the bundle came from.
vunstream :: (PrimMonad m, Vector v a) => Bundle v a -> m (Mutable v (PrimState m) a)
vunstream = unstream

-- | Replaces some elements, with or without checking their indices.
update, unsafeUpdate :: (PrimMonad m, MVector v a) => v (PrimState m) a -> Bundle u (Int, a) -> m ()
update xs = Stream.mapM_ (uncurry (write xs)) . elements
unsafeUpdate xs = Stream.mapM_ (uncurry (unsafeWrite xs)) . elements

-- | Combines values into some elements, with or without checking their indices.
accum, unsafeAccum ::
  (PrimMonad m, MVector v a) => (a -> b -> a) -> v (PrimState m) a -> Bundle u (Int, b) -> m ()
accum f xs = Stream.mapM_ (\(i, x) -> modify xs (`f` x) i) . elements
unsafeAccum f xs = Stream.mapM_ (\(i, x) -> unsafeModify xs (`f` x) i) . elements

-- | The elements that pass a test, and those that fail. Both keep their order.
partitionBundle, unstablePartitionBundle ::
  (PrimMonad m, MVector v a) =>
  (a -> Bool) -> Bundle u a -> m (v (PrimState m) a, v (PrimState m) a)
partitionBundle test = both . List.partition test . listed
unstablePartitionBundle = partitionBundle

-- | Sends each element to one of two vectors.
partitionWithBundle ::
  (PrimMonad m, MVector v a, MVector v b, MVector v c) =>
  (a -> Either b c) -> Bundle u a -> m (v (PrimState m) b, v (PrimState m) c)
partitionWithBundle f = both . partitionEithers . map f . listed

both ::
  (PrimMonad m, MVector v a, MVector v b) => ([a], [b]) -> m (v (PrimState m) a, v (PrimState m) b)
both (xs, ys) = (,) <$> pack xs <*> pack ys
  where
    pack :: (PrimMonad m, MVector v a) => [a] -> m (v (PrimState m) a)
    pack = munstream . Bundle . Stream.fromList
