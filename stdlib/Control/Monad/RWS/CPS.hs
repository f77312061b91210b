-- | An environment, an output that takes constant space, and a state, through a class.
module Control.Monad.RWS.CPS (
  module Control.Monad.RWS.Class, RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST, rwsT,
  runRWST, evalRWST, execRWST, mapRWST, withRWST, module Control.Monad, module Control.Monad.Fix,
  module Control.Monad.Trans, module Data.Monoid,
) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.RWS.Class
import Control.Monad.Trans
import Control.Monad.Trans.RWS.CPS (
  RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST, rwsT, runRWST, evalRWST, execRWST,
  mapRWST, withRWST,
  )
import Data.Monoid
import Prelude ()
