-- | "Data.Map.Lazy", and some names from before there were two forms.
module Data.Map (
  module Data.Map.Lazy, fold, foldWithKey, insertWith', insertWithKey', insertLookupWithKey',
) where

import Data.Map.Lazy
import Data.Map.Strict qualified as Strict
import Prelude (Maybe, Ord)

-- | An older name for 'foldr'.
fold :: (a -> b -> b) -> b -> Map k a -> b
fold = foldr

-- | An older name for 'foldrWithKey'.
foldWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldWithKey = foldrWithKey

-- | The strict 'insertWith'.
insertWith' :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith' = Strict.insertWith

-- | The strict 'insertWithKey'.
insertWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' = Strict.insertWithKey

-- | The strict 'insertLookupWithKey'.
insertLookupWithKey' :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey' = Strict.insertLookupWithKey
