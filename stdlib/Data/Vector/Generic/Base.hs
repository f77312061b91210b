-- | The class of immutable vectors.
module Data.Vector.Generic.Base (Vector (..), Mutable) where

import Dictum.Vector.Class
import Prelude ()
