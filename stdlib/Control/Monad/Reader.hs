-- | Computations that read a shared environment, through a class.
module Control.Monad.Reader (
  module Control.Monad.Reader.Class, Reader, runReader, mapReader, withReader, ReaderT (..),
  mapReaderT, withReaderT, module Control.Monad, module Control.Monad.Fix,
  module Control.Monad.Trans,
) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.Trans
import Control.Monad.Trans.Reader (
  Reader, runReader, mapReader, withReader, ReaderT (..), mapReaderT, withReaderT,
  )
import Prelude ()
