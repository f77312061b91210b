-- | Computations in continuation-passing style, through a class.
module Control.Monad.Cont (
  module Control.Monad.Cont.Class, Cont, cont, runCont, mapCont, withCont, ContT (..), mapContT,
  withContT, module Control.Monad, module Control.Monad.Trans,
) where

import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Trans
import Control.Monad.Trans.Cont (
  Cont, cont, runCont, mapCont, withCont, ContT (..), mapContT, withContT,
  )
import Prelude ()
