-- | Mutable arrays in the 'Control.Monad.ST.ST' monad.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Data.Array.MArray
import Dictum.Array.Mutable
import Prelude ()
