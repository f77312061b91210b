-- | The families of unboxed vectors, for writing instances.
module Data.Vector.Unboxed.Base (Vector (..), MVector (..), IOVector, STVector, Unbox) where

import Data.Vector.Unboxed (Vector (..))
import Data.Vector.Unboxed.Mutable
import Prelude ()
