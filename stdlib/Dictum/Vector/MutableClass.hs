-- | The class of mutable vectors.
module Dictum.Vector.MutableClass (MVector (..), upTo) where

import Control.Monad (when)
import Data.Kind (Type)
import Dictum.Memory (ST)

-- | Mutable vectors @v@ that can hold elements @a@. No method checks bounds.
class MVector (v :: Type -> Type -> Type) a where
  -- | The number of elements.
  basicLength :: v s a -> Int
  -- | The part from an offset, for a count.
  basicUnsafeSlice :: Int -> Int -> v s a -> v s a
  -- | Whether two vectors share elements.
  basicOverlaps :: v s a -> v s a -> Bool
  -- | A vector whose elements may be anything.
  basicUnsafeNew :: Int -> ST s (v s a)
  -- | Makes a new vector safe to read.
  basicInitialize :: v s a -> ST s ()
  -- | The element at an index.
  basicUnsafeRead :: v s a -> Int -> ST s a
  -- | Replaces the element at an index.
  basicUnsafeWrite :: v s a -> Int -> a -> ST s ()
  -- | A vector with one value everywhere.
  basicUnsafeReplicate :: Int -> a -> ST s (v s a)
  basicUnsafeReplicate n x = basicUnsafeNew n >>= \xs -> xs <$ basicSet xs x
  -- | Lets go of the elements.
  basicClear :: v s a -> ST s ()
  basicClear _ = pure ()
  -- | Stores one value everywhere.
  basicSet :: v s a -> a -> ST s ()
  basicSet xs x = upTo (basicLength xs) (\i -> basicUnsafeWrite xs i x)
  -- | Copies into the first from the second, which must not overlap it.
  basicUnsafeCopy :: v s a -> v s a -> ST s ()
  basicUnsafeCopy to from =
    upTo (basicLength from) (\i -> basicUnsafeRead from i >>= basicUnsafeWrite to i)
  -- | Copies into the first from the second, which may overlap it.
  basicUnsafeMove :: v s a -> v s a -> ST s ()
  basicUnsafeMove to from = basicUnsafeGrow from 0 >>= basicUnsafeCopy to
  -- | A copy with room for so many more elements.
  basicUnsafeGrow :: v s a -> Int -> ST s (v s a)
  basicUnsafeGrow xs extra = do
    ys <- basicUnsafeNew (basicLength xs + extra)
    ys <$ basicUnsafeCopy (basicUnsafeSlice 0 (basicLength xs) ys) xs

-- | Runs an action for each number from zero to just below a limit.
upTo :: Applicative m => Int -> (Int -> m ()) -> m ()
{-# INLINE upTo #-}
upTo !limit action = go 0
  where
    go !i = when (i < limit) (action i *> go (i + 1))
