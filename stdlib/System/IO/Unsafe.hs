-- | Actions disguised as values.
module System.IO.Unsafe
  ( unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO
  ) where

import Dictum.Exception (fixIO)
import Dictum.Memory

-- | The same as 'fixIO'.
unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixIO
