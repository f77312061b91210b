-- | Running actions from pure code.
module GHC.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import System.IO.Unsafe
import Prelude ()
