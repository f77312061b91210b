-- | Monads where a computation can use its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Dictum.Monad
