-- | Mutable cells in a state thread.
module GHC.STRef (STRef, newSTRef, readSTRef, writeSTRef) where

import Dictum.Memory
import Prelude ()
