-- | Paths in this system's notation.
module System.FilePath (module System.FilePath.Posix) where

import System.FilePath.Posix
import Prelude ()
