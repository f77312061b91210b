-- | Conversions between arrays that share memory.
module Data.Array.Unsafe (
  unsafeFreeze, unsafeThaw, castSTUArray, castIOUArray, unsafeForeignPtrToStorableArray,
) where

import Dictum.Array.Mutable
import Dictum.Array.Storable
import Prelude ()
