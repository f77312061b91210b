{-# LANGUAGE RoleAnnotations #-}

-- | Mutable arrays in memory that C can use.
module Dictum.Array.Storable (
  StorableArray,
  withStorableArray, touchStorableArray, unsafeForeignPtrToStorableArray,
) where

import Control.Monad (forM_)
import Data.Ix (Ix)
import Dictum.Array.Boxed (lengthOf)
import Dictum.Array.Mutable
import Foreign.ForeignPtr
import Foreign.Ptr (Ptr)
import Foreign.Storable

-- | A mutable array of 'Storable' elements, which never moves.
data StorableArray i e = StorableArray !(i, i) !Int !(ForeignPtr e)

type role StorableArray nominal nominal

instance Storable e => MArray StorableArray e IO where
  getBounds (StorableArray limits _ _) = pure limits
  getNumElements (StorableArray _ count _) = pure count
  newArray limits x = do
    xs <- newArray_ limits
    xs <$ forM_ [0 .. lengthOf limits - 1] (\i -> unsafeWrite xs i x)
  newArray_ limits =
    mallocForeignPtrArray (lengthOf limits) >>= (`unsafeForeignPtrToStorableArray` limits)
  unsafeRead xs i = withStorableArray xs (`peekElemOff` i)
  unsafeWrite xs i x = withStorableArray xs (\start -> pokeElemOff start i x)

-- | Lends out the address of the first element.
withStorableArray :: StorableArray i e -> (Ptr e -> IO a) -> IO a
withStorableArray (StorableArray _ _ memory) = withForeignPtr memory

-- | Keeps the memory alive up to here.
touchStorableArray :: StorableArray i e -> IO ()
touchStorableArray (StorableArray _ _ memory) = touchForeignPtr memory

-- | An array in existing memory, which must be large enough.
unsafeForeignPtrToStorableArray :: Ix i => ForeignPtr e -> (i, i) -> IO (StorableArray i e)
unsafeForeignPtrToStorableArray memory limits = pure (StorableArray limits (lengthOf limits) memory)
