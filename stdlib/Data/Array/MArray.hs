-- | Operations on every kind of mutable array.
module Data.Array.MArray (
  module Data.Ix, MArray (getBounds, newArray, newArray_),
  newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices, freeze, thaw,
  newGenArray, modifyArray, modifyArray',
) where

import Data.Ix
import Dictum.Array.Mutable
import Prelude ()
