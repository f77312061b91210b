{-# LANGUAGE RoleAnnotations #-}
{-# LANGUAGE TypeFamilies #-}

-- | Vectors of lazy values, and their instances.
module Dictum.Vector.Boxed (Vector (..), MVector (..)) where

import Control.Applicative
import Control.Monad (MonadPlus, ap)
import Control.Monad.Fix (MonadFix (..))
import Data.Foldable
import Data.Functor.Classes
import Dictum.DeepSeq.Class
import Dictum.Memory qualified as Memory
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Class (Box (..), Mutable)
import Dictum.Vector.Class qualified as G
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.MutableClass qualified as M
import Dictum.Vector.Slice qualified as G
import GHC.IsList qualified as Exts

-- | A stretch of an array of lazy values.
data Vector a = Vector !Int !Int !(Memory.Array a)

-- | A mutable vector of lazy values.
data MVector s a = MVector !Int !Int !(Memory.MutableArray s a)

type instance Mutable Vector = MVector

uninitialised :: a
uninitialised = errorWithoutStackTrace "Data.Vector.Mutable: uninitialised element"

instance M.MVector MVector a where
  basicLength (MVector _ count _) = count
  basicUnsafeSlice i count (MVector offset _ cells) = MVector (offset + i) count cells
  basicOverlaps (MVector i m a) (MVector j n b) = a == b && i < j + n && j < i + m
  basicUnsafeNew count = M.basicUnsafeReplicate count uninitialised
  basicInitialize _ = pure ()
  basicUnsafeReplicate count x = Memory.newArray count x >>= \cells -> pure $! MVector 0 count cells
  basicUnsafeRead (MVector offset _ cells) i = Memory.readArray cells (offset + i)
  basicUnsafeWrite (MVector offset _ cells) i x = Memory.writeArray cells (offset + i) x
  basicClear xs = M.basicSet xs uninitialised
  basicUnsafeCopy (MVector j _ to) (MVector i count from) =
    Memory.copyMutableArray from i to j count
  basicUnsafeMove = M.basicUnsafeCopy

instance G.Vector Vector a where
  basicUnsafeFreeze (MVector offset count cells) =
    Memory.unsafeFreezeArray cells >>= \frozen -> pure $! Vector offset count frozen
  basicUnsafeThaw (Vector offset count cells) =
    Memory.unsafeThawArray cells >>= \thawed -> pure $! MVector offset count thawed
  basicLength (Vector _ count _) = count
  basicUnsafeSlice i count (Vector offset _ cells) = Vector (offset + i) count cells
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (Vector offset _ cells) i =
    case Memory.indexArrayBox cells (offset + i) of Memory.Box x -> Box x

instance Eq a => Eq (Vector a) where
  xs == ys = G.eqBy (==) xs ys

instance Ord a => Ord (Vector a) where
  compare xs ys = G.cmpBy compare xs ys

instance Show a => Show (Vector a) where
  showsPrec _ = shows . toList

instance Read a => Read (Vector a) where
  readsPrec _ text = [(G.fromList xs, rest) | (xs, rest) <- reads text]

instance Semigroup (Vector a) where
  (<>) = (G.++)

instance Monoid (Vector a) where
  mempty = G.empty
  mconcat = G.concat

instance Functor Vector where
  fmap = G.map

instance Foldable Vector where
  foldr = G.foldr
  foldl = G.foldl
  foldr' = G.foldr'
  foldl' = G.foldl'
  length = G.length
  null = G.null
  sum = G.sum
  product = G.product
  maximum = G.maximum
  minimum = G.minimum

instance Traversable Vector where
  traverse f xs = G.fromListN (length xs) <$> traverse f (toList xs)

instance Applicative Vector where
  pure = G.singleton
  (<*>) = ap

instance Monad Vector where
  xs >>= f = G.concatMap f xs

instance MonadFail Vector where
  fail _ = mempty

instance Alternative Vector where
  empty = mempty
  (<|>) = (<>)

instance MonadPlus Vector

instance NFData a => NFData (Vector a) where
  rnf = rnfElements

instance Exts.IsList (Vector a) where
  type Item (Vector a) = a
  fromList = G.fromList
  toList = toList

instance Eq1 Vector where
  liftEq equal xs ys = liftEq equal (toList xs) (toList ys)

instance Ord1 Vector where
  liftCompare order xs ys = liftCompare order (toList xs) (toList ys)

instance Show1 Vector where
  liftShowsPrec _ several _ = several . toList

instance Read1 Vector where
  liftReadsPrec _ several _ text = [(G.fromList xs, rest) | (xs, rest) <- several text]

instance MonadFix Vector where
  mfix f = G.fromList (mfix (toList . f))
