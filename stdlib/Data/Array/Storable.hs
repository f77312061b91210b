-- | Mutable arrays in memory that C can use.
module Data.Array.Storable (
  StorableArray, module Data.Array.MArray,
  withStorableArray, touchStorableArray,
) where

import Data.Array.MArray
import Dictum.Array.Storable
import Prelude ()
