-- | Actions and state threads, and the unsafe ways between them and values.
module GHC.IO
  ( IO, FilePath, stToIO, ioToST, unsafeIOToST, unsafeSTToIO
  , unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO
  , catch, throwIO, evaluate, bracket, finally, onException, mask, mask_, MaskingState (..)
  ) where

import Dictum.Exception.Handling
import Dictum.Memory
