-- | Computations with an output; the same as "Control.Monad.Trans.Writer.Lazy".
module Control.Monad.Trans.Writer (module Control.Monad.Trans.Writer.Lazy) where

import Control.Monad.Trans.Writer.Lazy
import Prelude ()
