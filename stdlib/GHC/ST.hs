-- | State threads.
module GHC.ST (ST, runST, unsafeInterleaveST) where

import Dictum.Memory
import Prelude ()
