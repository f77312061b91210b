-- | Computations with a state; the same as "Control.Monad.Trans.State.Lazy".
module Control.Monad.Trans.State (module Control.Monad.Trans.State.Lazy) where

import Control.Monad.Trans.State.Lazy
import Prelude ()
