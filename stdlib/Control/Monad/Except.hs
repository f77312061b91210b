-- | Computations that may stop with an error value, through a class.
module Control.Monad.Except (
  module Control.Monad.Error.Class, Except, runExcept, mapExcept, withExcept, ExceptT (..),
  runExceptT, mapExceptT, withExceptT, module Control.Monad, module Control.Monad.Fix,
  module Control.Monad.Trans,
) where

import Control.Monad
import Control.Monad.Error.Class hiding (Error (..))
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Except (
  Except, runExcept, mapExcept, withExcept, ExceptT (..), runExceptT, mapExceptT, withExceptT,
  )
import Prelude ()
