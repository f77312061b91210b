-- | The parts of an 'IOException'.
module GHC.IO.Exception (IOException (..), IOError, IOErrorType (..), ExitCode (..)) where

import Dictum.Exception
import Dictum.IO.Error
