{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Unboxed vectors of types that only wrap others.
module Dictum.Vector.UnboxWrapper (Vector (..), MVector (..)) where

import Data.Complex (Complex (..))
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Monoid (Alt (..))
import Data.Ord (Down (..))
import Data.Semigroup (
  All (..), Any (..), Dual (..), First (..), Last (..), Max (..), Min (..), Product (..),
  Sum (..), Arg (..), WrappedMonoid (..),
  )
import Dictum.Vector.Class qualified as G
import Dictum.Vector.MutableClass qualified as M
import Dictum.Vector.Unbox
import Dictum.Vector.UnboxTuple ()

newtype instance MVector s (Complex a) = MV_Complex (MVector s (a, a))
newtype instance Vector (Complex a) = V_Complex (Vector (a, a))

instance Unbox a => Unbox (Complex a)

instance Unbox a => M.MVector MVector (Complex a) where
  basicLength (MV_Complex xs) = M.basicLength xs
  basicUnsafeSlice i count (MV_Complex xs) = MV_Complex (M.basicUnsafeSlice i count xs)
  basicOverlaps (MV_Complex xs) (MV_Complex ys) = M.basicOverlaps xs ys
  basicUnsafeNew count = MV_Complex <$> M.basicUnsafeNew count
  basicInitialize (MV_Complex xs) = M.basicInitialize xs
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_Complex xs) i = uncurry (:+) <$> M.basicUnsafeRead xs i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_Complex xs) i (x :+ y) = M.basicUnsafeWrite xs i (x, y)
  basicUnsafeCopy (MV_Complex to) (MV_Complex from) = M.basicUnsafeCopy to from
  basicUnsafeMove (MV_Complex to) (MV_Complex from) = M.basicUnsafeMove to from

instance Unbox a => G.Vector Vector (Complex a) where
  basicUnsafeFreeze (MV_Complex xs) = V_Complex <$> G.basicUnsafeFreeze xs
  basicUnsafeThaw (V_Complex xs) = MV_Complex <$> G.basicUnsafeThaw xs
  basicLength (V_Complex xs) = G.basicLength xs
  basicUnsafeSlice i count (V_Complex xs) = V_Complex (G.basicUnsafeSlice i count xs)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_Complex xs) i = uncurry (:+) <$> G.basicUnsafeIndexM xs i
  elemseq _ = seq

newtype instance MVector s All = MV_All (MVector s Bool)
newtype instance Vector All = V_All (Vector Bool)
deriving newtype instance M.MVector MVector All
deriving newtype instance G.Vector Vector All
instance Unbox All

newtype instance MVector s Any = MV_Any (MVector s Bool)
newtype instance Vector Any = V_Any (Vector Bool)
deriving newtype instance M.MVector MVector Any
deriving newtype instance G.Vector Vector Any
instance Unbox Any

newtype instance MVector s (Const a b) = MV_Const (MVector s a)
newtype instance Vector (Const a b) = V_Const (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Const a b)
deriving newtype instance Unbox a => G.Vector Vector (Const a b)
instance Unbox a => Unbox (Const a b)

newtype instance MVector s (Down a) = MV_Down (MVector s a)
newtype instance Vector (Down a) = V_Down (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Down a)
deriving newtype instance Unbox a => G.Vector Vector (Down a)
instance Unbox a => Unbox (Down a)

newtype instance MVector s (Dual a) = MV_Dual (MVector s a)
newtype instance Vector (Dual a) = V_Dual (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Dual a)
deriving newtype instance Unbox a => G.Vector Vector (Dual a)
instance Unbox a => Unbox (Dual a)

newtype instance MVector s (First a) = MV_First (MVector s a)
newtype instance Vector (First a) = V_First (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (First a)
deriving newtype instance Unbox a => G.Vector Vector (First a)
instance Unbox a => Unbox (First a)

newtype instance MVector s (Identity a) = MV_Identity (MVector s a)
newtype instance Vector (Identity a) = V_Identity (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Identity a)
deriving newtype instance Unbox a => G.Vector Vector (Identity a)
instance Unbox a => Unbox (Identity a)

newtype instance MVector s (Last a) = MV_Last (MVector s a)
newtype instance Vector (Last a) = V_Last (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Last a)
deriving newtype instance Unbox a => G.Vector Vector (Last a)
instance Unbox a => Unbox (Last a)

newtype instance MVector s (Max a) = MV_Max (MVector s a)
newtype instance Vector (Max a) = V_Max (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Max a)
deriving newtype instance Unbox a => G.Vector Vector (Max a)
instance Unbox a => Unbox (Max a)

newtype instance MVector s (Min a) = MV_Min (MVector s a)
newtype instance Vector (Min a) = V_Min (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Min a)
deriving newtype instance Unbox a => G.Vector Vector (Min a)
instance Unbox a => Unbox (Min a)

newtype instance MVector s (Product a) = MV_Product (MVector s a)
newtype instance Vector (Product a) = V_Product (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Product a)
deriving newtype instance Unbox a => G.Vector Vector (Product a)
instance Unbox a => Unbox (Product a)

newtype instance MVector s (Sum a) = MV_Sum (MVector s a)
newtype instance Vector (Sum a) = V_Sum (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (Sum a)
deriving newtype instance Unbox a => G.Vector Vector (Sum a)
instance Unbox a => Unbox (Sum a)

newtype instance MVector s (WrappedMonoid a) = MV_WrappedMonoid (MVector s a)
newtype instance Vector (WrappedMonoid a) = V_WrappedMonoid (Vector a)
deriving newtype instance Unbox a => M.MVector MVector (WrappedMonoid a)
deriving newtype instance Unbox a => G.Vector Vector (WrappedMonoid a)
instance Unbox a => Unbox (WrappedMonoid a)

newtype instance MVector s (Arg a b) = MV_Arg (MVector s (a, b))
newtype instance Vector (Arg a b) = V_Arg (Vector (a, b))

instance (Unbox a, Unbox b) => Unbox (Arg a b)

instance (Unbox a, Unbox b) => M.MVector MVector (Arg a b) where
  basicLength (MV_Arg xs) = M.basicLength xs
  basicUnsafeSlice i count (MV_Arg xs) = MV_Arg (M.basicUnsafeSlice i count xs)
  basicOverlaps (MV_Arg xs) (MV_Arg ys) = M.basicOverlaps xs ys
  basicUnsafeNew count = MV_Arg <$> M.basicUnsafeNew count
  basicInitialize (MV_Arg xs) = M.basicInitialize xs
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_Arg xs) i = uncurry Arg <$> M.basicUnsafeRead xs i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_Arg xs) i (Arg x y) = M.basicUnsafeWrite xs i (x, y)
  basicUnsafeCopy (MV_Arg to) (MV_Arg from) = M.basicUnsafeCopy to from
  basicUnsafeMove (MV_Arg to) (MV_Arg from) = M.basicUnsafeMove to from

instance (Unbox a, Unbox b) => G.Vector Vector (Arg a b) where
  basicUnsafeFreeze (MV_Arg xs) = V_Arg <$> G.basicUnsafeFreeze xs
  basicUnsafeThaw (V_Arg xs) = MV_Arg <$> G.basicUnsafeThaw xs
  basicLength (V_Arg xs) = G.basicLength xs
  basicUnsafeSlice i count (V_Arg xs) = V_Arg (G.basicUnsafeSlice i count xs)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_Arg xs) i = uncurry Arg <$> G.basicUnsafeIndexM xs i
  elemseq _ = seq

newtype instance MVector s (Alt f a) = MV_Alt (MVector s (f a))
newtype instance Vector (Alt f a) = V_Alt (Vector (f a))
deriving newtype instance Unbox (f a) => M.MVector MVector (Alt f a)
deriving newtype instance Unbox (f a) => G.Vector Vector (Alt f a)
instance Unbox (f a) => Unbox (Alt f a)

newtype instance MVector s (Compose f g a) = MV_Compose (MVector s (f (g a)))
newtype instance Vector (Compose f g a) = V_Compose (Vector (f (g a)))
deriving newtype instance Unbox (f (g a)) => M.MVector MVector (Compose f g a)
deriving newtype instance Unbox (f (g a)) => G.Vector Vector (Compose f g a)
instance Unbox (f (g a)) => Unbox (Compose f g a)
