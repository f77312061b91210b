{-# LANGUAGE LocalInstances #-}
module CoerceOrder where

import Data.Coerce
import Data.Ord.Indexed
import Data.Set.Indexed

newtype Other = Other (Ascending Int)

reorder :: ISet (Ascending Int) Int -> ISet Other Int
reorder = coerce
