-- | The class of mutable vectors.
module Data.Vector.Generic.Mutable.Base (MVector (..)) where

import Dictum.Vector.MutableClass
import Prelude ()
