-- | Operations that break the guarantees of 'ST'.
module Control.Monad.ST.Unsafe
  ( unsafeInterleaveST, unsafeDupableInterleaveST, unsafeIOToST, unsafeSTToIO
  ) where

import Dictum.Memory

-- | The same as 'unsafeInterleaveST', since no two threads evaluate one value at once.
unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeDupableInterleaveST = unsafeInterleaveST
