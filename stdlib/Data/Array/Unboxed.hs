-- | Immutable arrays of evaluated, packed elements.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Dictum.Array.Immutable (UArray)
import Prelude ()
