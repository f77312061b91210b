-- | Computations with an output that takes constant space, through a class.
module Control.Monad.Writer.CPS (
  module Control.Monad.Writer.Class, Writer, runWriter, execWriter, mapWriter, WriterT, writerT,
  runWriterT, execWriterT, mapWriterT, module Control.Monad, module Control.Monad.Fix,
  module Control.Monad.Trans, module Data.Monoid,
) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Writer.CPS (
  Writer, runWriter, execWriter, mapWriter, WriterT, writerT, runWriterT, execWriterT, mapWriterT,
  )
import Control.Monad.Writer.Class
import Data.Monoid
import Prelude ()
