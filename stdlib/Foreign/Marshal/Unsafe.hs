-- | Actions on local memory as values.
module Foreign.Marshal.Unsafe (unsafeLocalState) where

import Dictum.Memory

-- | The result of an action whose only effects are on memory that it allocates and frees.
unsafeLocalState :: IO a -> a
unsafeLocalState = unsafePerformIO
