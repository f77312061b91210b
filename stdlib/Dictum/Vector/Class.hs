{-# LANGUAGE TypeFamilies #-}

-- | The class that every kind of vector, text and byte string is built on, and the few loops that
-- fill a new one.
module Dictum.Vector.Class (
  Box (..), Mutable, Vector (..), withElement, filled, tabulate, modified, checkIndex, checkSlice,
) where

import Control.Monad (ap)
import Data.Kind (Type)
import Dictum.Memory (ST, runST)
import Dictum.Vector.MutableClass (MVector, upTo)
import Dictum.Vector.MutableClass qualified as M

-- | An element that has been fetched but not evaluated, and so does not keep its vector alive.
data Box a = Box {unBox :: a}
  deriving (Functor)

instance Applicative Box where
  pure = Box
  (<*>) = ap

instance Monad Box where
  Box x >>= f = f x

-- | The mutable form of a vector.
type family Mutable (v :: Type -> Type) :: Type -> Type -> Type

-- | Immutable vectors @v@ that can hold elements @a@. No method checks bounds.
class MVector (Mutable v) a => Vector v a where
  -- | The same memory, which must not be written again.
  basicUnsafeFreeze :: Mutable v s a -> ST s (v a)
  -- | The same memory, made mutable.
  basicUnsafeThaw :: v a -> ST s (Mutable v s a)
  -- | The number of elements.
  basicLength :: v a -> Int
  -- | The part from an offset, for a count.
  basicUnsafeSlice :: Int -> Int -> v a -> v a
  -- | Fetches the element at an index.
  basicUnsafeIndexM :: v a -> Int -> Box a
  -- | Copies into a mutable vector of the same length.
  basicUnsafeCopy :: Mutable v s a -> v a -> ST s ()
  basicUnsafeCopy to from = basicUnsafeThaw from >>= M.basicUnsafeCopy to
  -- | Evaluates an element as far as storing it would.
  elemseq :: v a -> a -> b -> b
  elemseq _ _ x = x

-- | Fetches an element now, and passes it on.
withElement :: Vector v a => v a -> Int -> (a -> b) -> b
{-# INLINE withElement #-}
withElement xs i use = case basicUnsafeIndexM xs i of Box x -> use x

-- | A vector of at most so many elements, from an action that writes them and says how many there
-- are.
filled :: Vector v a => Int -> (forall s. Mutable v s a -> ST s Int) -> v a
{-# INLINE filled #-}
filled capacity fill = runST $ do
  xs <- M.basicUnsafeNew $! max 0 capacity
  count <- fill xs
  basicUnsafeFreeze (M.basicUnsafeSlice 0 count xs)

-- | A vector of so many elements, each fetched in turn.
tabulate :: Vector v a => Int -> (Int -> Box a) -> v a
{-# INLINE tabulate #-}
tabulate count fetch =
  filled count (\xs ->
    max 0 count <$ upTo count (\i -> case fetch i of Box x -> M.basicUnsafeWrite xs i x))

-- | Changes a copy of a vector.
modified :: Vector v a => (forall s. Mutable v s a -> ST s ()) -> v a -> v a
{-# INLINE modified #-}
modified change xs =
  filled (basicLength xs) (\ys -> basicUnsafeCopy ys xs >> basicLength xs <$ change ys)

-- | Fails unless an index lies within a length.
checkIndex :: Int -> Int -> a -> a
{-# INLINE checkIndex #-}
checkIndex i count continue
  | (fromIntegral i :: Word) < fromIntegral count = continue
  | otherwise = outOfBounds i count

outOfBounds :: Int -> Int -> a
{-# NOINLINE outOfBounds #-}
outOfBounds !i !count = errorWithoutStackTrace ("index out of bounds " ++ show (i, count))

-- | Fails unless an offset and a count lie within a length.
checkSlice :: Int -> Int -> Int -> a -> a
checkSlice offset count total continue
  | offset >= 0 && count >= 0 && count <= total - offset = continue
  | otherwise = errorWithoutStackTrace ("invalid slice " ++ show (offset, count, total))
