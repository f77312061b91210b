-- | Conversions between arrays that share memory.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw, castSTUArray, castIOUArray) where

import Dictum.Array.Mutable
import Prelude ()
