-- | Looking at the tree inside a map.
module Data.Map.Internal.Debug (showTree, showTreeWith, valid) where

import Dictum.Containers.Map.Query
import Prelude ()
