-- | The monad and the transformer with no effect.
module Control.Monad.Identity (
  module Data.Functor.Identity, IdentityT (..), mapIdentityT, liftCallCC, liftCatch,
  module Control.Monad, module Control.Monad.Fix,
) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCallCC, liftCatch)
import Data.Functor.Identity
import Prelude ()
