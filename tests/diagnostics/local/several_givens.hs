{-# LANGUAGE LocalInstances, AllowAmbiguousTypes #-}
module Several where

import Data.Ord.Indexed

smaller :: forall p. OrdI p Int => Ordering
smaller =
  let instance @up OrdI up Int where compareI = compare
   in let instance @down OrdI down Int where compareI = flip compare
       in compareI (1 :: Int) 2
