-- | "Data.IntMap.Lazy", and some names from before there were two forms.
module Data.IntMap (
  module Data.IntMap.Lazy, fold, foldWithKey, insertWith', insertWithKey',
) where

import Data.IntMap.Lazy
import Data.IntMap.Strict qualified as Strict
import Prelude ()

-- | An older name for 'foldr'.
fold :: (a -> b -> b) -> b -> IntMap a -> b
fold = foldr

-- | An older name for 'foldrWithKey'.
foldWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldWithKey = foldrWithKey

-- | The strict 'insertWith'.
insertWith' :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith' = Strict.insertWith

-- | The strict 'insertWithKey'.
insertWithKey' :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey' = Strict.insertWithKey
