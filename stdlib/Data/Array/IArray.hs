-- | Operations on every kind of immutable array.
module Data.Array.IArray (
  module Data.Ix, IArray, Array, bounds,
  array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap, genArray,
  (!?),
) where

import Data.Ix
import Dictum.Array.Boxed (Array)
import Dictum.Array.Immutable
import Prelude ()
