-- | Computations with an environment, an output and a state, through a class. Each step runs before
-- the next, but what it stores stays unevaluated.
module Control.Monad.RWS.Strict (
  module Control.Monad.RWS.Class, RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST (..),
  evalRWST, execRWST, mapRWST, withRWST, module Control.Monad, module Control.Monad.Fix,
  module Control.Monad.Trans, module Data.Monoid,
) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.RWS.Class
import Control.Monad.Trans
import Control.Monad.Trans.RWS.Strict (
  RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST (..), evalRWST, execRWST, mapRWST,
  withRWST,
  )
import Data.Monoid
import Prelude ()
