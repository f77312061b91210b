-- | Computations with an environment, an output and a state; the same as "Control.Monad.RWS.Lazy".
module Control.Monad.RWS (module Control.Monad.RWS.Lazy) where

import Control.Monad.RWS.Lazy
import Prelude ()
