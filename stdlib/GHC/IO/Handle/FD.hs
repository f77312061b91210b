-- | The standard streams, and opening files.
module GHC.IO.Handle.FD (stdin, stdout, stderr, openFile, openBinaryFile) where

import System.IO
import Prelude ()
