{-# LANGUAGE AllowAmbiguousTypes #-}
module Off where

import Data.Ord.Indexed

least :: forall o a. OrdI o a => a -> a -> a
least x y = if compareI x y == GT then y else x
