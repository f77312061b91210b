-- | Computations with an environment, an output and a state; the same as
-- "Control.Monad.Trans.RWS.Lazy".
module Control.Monad.Trans.RWS (module Control.Monad.Trans.RWS.Lazy) where

import Control.Monad.Trans.RWS.Lazy
import Prelude ()
