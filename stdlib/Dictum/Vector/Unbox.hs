{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The families of unboxed vectors, whose layout depends on the element type.
module Dictum.Vector.Unbox (Vector (..), MVector (..), Unbox (..), UnboxViaPrim (..)) where

import Data.Int
import Data.Kind (Type)
import Data.Word
import Dictum.DeepSeq.Class
import Dictum.Memory (Unboxed)
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Class qualified as G
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.MutableClass qualified as M
import Dictum.Vector.Packed
import Dictum.Vector.Slice qualified as G
import GHC.IsList qualified as Exts

-- | A vector of evaluated, packed elements.
data family Vector (a :: Type)

-- | A mutable vector of evaluated, packed elements.
data family MVector (s :: Type) (a :: Type)

type instance G.Mutable Vector = MVector

-- | Types that unboxed vectors can hold.
class (G.Vector Vector a, M.MVector MVector a) => Unbox a

instance (Unbox a, Eq a) => Eq (Vector a) where
  xs == ys = G.eqBy (==) xs ys

instance (Unbox a, Ord a) => Ord (Vector a) where
  compare xs ys = G.cmpBy compare xs ys

instance (Unbox a, Show a) => Show (Vector a) where
  showsPrec _ = shows . G.toList

instance (Unbox a, Read a) => Read (Vector a) where
  readsPrec _ text = [(G.fromList xs, rest) | (xs, rest) <- reads text]

instance Unbox a => Semigroup (Vector a) where
  (<>) = (G.++)

instance Unbox a => Monoid (Vector a) where
  mempty = G.empty
  mconcat = G.concat

instance NFData (Vector a) where
  rnf xs = xs `seq` ()

instance NFData (MVector s a) where
  rnf xs = xs `seq` ()

instance Unbox a => Exts.IsList (Vector a) where
  type Item (Vector a) = a
  fromList = G.fromList
  toList = G.toList

-- | An element that is stored in a byte array directly, for use with @deriving via@.
newtype UnboxViaPrim a = UnboxViaPrim a
newtype instance MVector s (UnboxViaPrim a) = MV_UnboxViaPrim (MSlice s a)
newtype instance Vector (UnboxViaPrim a) = V_UnboxViaPrim (Slice a)

instance Unboxed a => M.MVector MVector (UnboxViaPrim a) where
  basicLength (MV_UnboxViaPrim xs) = M.basicLength xs
  basicUnsafeSlice i count (MV_UnboxViaPrim xs) = MV_UnboxViaPrim (M.basicUnsafeSlice i count xs)
  basicOverlaps (MV_UnboxViaPrim xs) (MV_UnboxViaPrim ys) = M.basicOverlaps xs ys
  basicUnsafeNew count = MV_UnboxViaPrim <$> M.basicUnsafeNew count
  basicInitialize (MV_UnboxViaPrim xs) = M.basicInitialize xs
  {-# INLINE basicUnsafeRead #-}
  basicUnsafeRead (MV_UnboxViaPrim xs) i = UnboxViaPrim <$> M.basicUnsafeRead xs i
  {-# INLINE basicUnsafeWrite #-}
  basicUnsafeWrite (MV_UnboxViaPrim xs) i (UnboxViaPrim x) = M.basicUnsafeWrite xs i x
  basicUnsafeCopy (MV_UnboxViaPrim to) (MV_UnboxViaPrim from) = M.basicUnsafeCopy to from
  basicUnsafeMove (MV_UnboxViaPrim to) (MV_UnboxViaPrim from) = M.basicUnsafeMove to from

instance Unboxed a => G.Vector Vector (UnboxViaPrim a) where
  basicUnsafeFreeze (MV_UnboxViaPrim xs) = V_UnboxViaPrim <$> G.basicUnsafeFreeze xs
  basicUnsafeThaw (V_UnboxViaPrim xs) = MV_UnboxViaPrim <$> G.basicUnsafeThaw xs
  basicLength (V_UnboxViaPrim xs) = G.basicLength xs
  basicUnsafeSlice i count (V_UnboxViaPrim xs) = V_UnboxViaPrim (G.basicUnsafeSlice i count xs)
  {-# INLINE basicUnsafeIndexM #-}
  basicUnsafeIndexM (V_UnboxViaPrim xs) i = UnboxViaPrim <$> G.basicUnsafeIndexM xs i
  elemseq _ = seq

newtype instance MVector s Bool = MV_Bool (MSlice s Bool)
newtype instance Vector Bool = V_Bool (Slice Bool)
deriving via UnboxViaPrim Bool instance M.MVector MVector Bool
deriving via UnboxViaPrim Bool instance G.Vector Vector Bool
instance Unbox Bool

newtype instance MVector s Char = MV_Char (MSlice s Char)
newtype instance Vector Char = V_Char (Slice Char)
deriving via UnboxViaPrim Char instance M.MVector MVector Char
deriving via UnboxViaPrim Char instance G.Vector Vector Char
instance Unbox Char

newtype instance MVector s Double = MV_Double (MSlice s Double)
newtype instance Vector Double = V_Double (Slice Double)
deriving via UnboxViaPrim Double instance M.MVector MVector Double
deriving via UnboxViaPrim Double instance G.Vector Vector Double
instance Unbox Double

newtype instance MVector s Float = MV_Float (MSlice s Float)
newtype instance Vector Float = V_Float (Slice Float)
deriving via UnboxViaPrim Float instance M.MVector MVector Float
deriving via UnboxViaPrim Float instance G.Vector Vector Float
instance Unbox Float

newtype instance MVector s Int = MV_Int (MSlice s Int)
newtype instance Vector Int = V_Int (Slice Int)
deriving via UnboxViaPrim Int instance M.MVector MVector Int
deriving via UnboxViaPrim Int instance G.Vector Vector Int
instance Unbox Int

newtype instance MVector s Int8 = MV_Int8 (MSlice s Int8)
newtype instance Vector Int8 = V_Int8 (Slice Int8)
deriving via UnboxViaPrim Int8 instance M.MVector MVector Int8
deriving via UnboxViaPrim Int8 instance G.Vector Vector Int8
instance Unbox Int8

newtype instance MVector s Int16 = MV_Int16 (MSlice s Int16)
newtype instance Vector Int16 = V_Int16 (Slice Int16)
deriving via UnboxViaPrim Int16 instance M.MVector MVector Int16
deriving via UnboxViaPrim Int16 instance G.Vector Vector Int16
instance Unbox Int16

newtype instance MVector s Int32 = MV_Int32 (MSlice s Int32)
newtype instance Vector Int32 = V_Int32 (Slice Int32)
deriving via UnboxViaPrim Int32 instance M.MVector MVector Int32
deriving via UnboxViaPrim Int32 instance G.Vector Vector Int32
instance Unbox Int32

newtype instance MVector s Int64 = MV_Int64 (MSlice s Int64)
newtype instance Vector Int64 = V_Int64 (Slice Int64)
deriving via UnboxViaPrim Int64 instance M.MVector MVector Int64
deriving via UnboxViaPrim Int64 instance G.Vector Vector Int64
instance Unbox Int64

newtype instance MVector s Word = MV_Word (MSlice s Word)
newtype instance Vector Word = V_Word (Slice Word)
deriving via UnboxViaPrim Word instance M.MVector MVector Word
deriving via UnboxViaPrim Word instance G.Vector Vector Word
instance Unbox Word

newtype instance MVector s Word8 = MV_Word8 (MSlice s Word8)
newtype instance Vector Word8 = V_Word8 (Slice Word8)
deriving via UnboxViaPrim Word8 instance M.MVector MVector Word8
deriving via UnboxViaPrim Word8 instance G.Vector Vector Word8
instance Unbox Word8

newtype instance MVector s Word16 = MV_Word16 (MSlice s Word16)
newtype instance Vector Word16 = V_Word16 (Slice Word16)
deriving via UnboxViaPrim Word16 instance M.MVector MVector Word16
deriving via UnboxViaPrim Word16 instance G.Vector Vector Word16
instance Unbox Word16

newtype instance MVector s Word32 = MV_Word32 (MSlice s Word32)
newtype instance Vector Word32 = V_Word32 (Slice Word32)
deriving via UnboxViaPrim Word32 instance M.MVector MVector Word32
deriving via UnboxViaPrim Word32 instance G.Vector Vector Word32
instance Unbox Word32

newtype instance MVector s Word64 = MV_Word64 (MSlice s Word64)
newtype instance Vector Word64 = V_Word64 (Slice Word64)
deriving via UnboxViaPrim Word64 instance M.MVector MVector Word64
deriving via UnboxViaPrim Word64 instance G.Vector Vector Word64
instance Unbox Word64
