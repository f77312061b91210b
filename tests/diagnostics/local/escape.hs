{-# LANGUAGE LocalInstances #-}
module Escape where

import Data.IORef
import Data.Ord.Indexed
import Data.Set.Indexed qualified as ISet

result () =
  let instance @o OrdI o Int where compareI = flip compare
   in ISet.fromList @o [1, 2, 3]

outerVariable set =
  let instance @o OrdI o Int where compareI = flip compare
   in ISet.size (ISet.insert @o 1 set)

reference = do
  cell <- newIORef Nothing
  let instance @o OrdI o Int where compareI = flip compare
  writeIORef cell (Just (ISet.singleton @o 1))

declared :: ISet.ISet p Int
declared =
  let instance @o OrdI o Int where compareI = flip compare
   in ISet.fromList @o [1, 2, 3]
