-- | The array classes with their unchecked methods, which take offsets from zero.
module Data.Array.Base (
  IArray (bounds, numElements, unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray),
  MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite),
  UArray (..), STUArray (..), unsafeFreeze, unsafeThaw, castSTUArray,
  array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap,
  newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices, freeze, thaw,
  module Dictum.Array.Steps,
) where

import Dictum.Array.Immutable
import Dictum.Array.Mutable
import Dictum.Array.Steps
import Prelude ()
