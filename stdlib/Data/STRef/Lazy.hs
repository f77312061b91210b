-- | Mutable cells in a lazy state thread.
module Data.STRef.Lazy (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef) where

import Control.Monad.ST.Lazy
import Data.STRef (STRef)
import Data.STRef qualified as Strict

-- | A cell that holds this value.
newSTRef :: a -> ST s (STRef s a)
newSTRef x = strictToLazyST (Strict.newSTRef x)

-- | What a cell holds.
readSTRef :: STRef s a -> ST s a
readSTRef cell = strictToLazyST (Strict.readSTRef cell)

-- | Replaces what a cell holds.
writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef cell x = strictToLazyST (Strict.writeSTRef cell x)

-- | Applies a function to what a cell holds.
modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef cell f = strictToLazyST (Strict.modifySTRef cell f)
