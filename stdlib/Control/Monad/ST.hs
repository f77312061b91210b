-- | Computations with private mutable state.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Dictum.Memory
import Dictum.Monad

-- | Gives a computation its own result, which it must not evaluate.
fixST :: (a -> ST s a) -> ST s a
fixST = mfix
