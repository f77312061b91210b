-- | Finite maps from 'Int' keys; the same as "Data.IntMap.Lazy".
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
import Prelude ()
