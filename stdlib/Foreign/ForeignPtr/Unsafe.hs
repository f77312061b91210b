-- | The address in a foreign pointer, with nothing to keep it alive.
module Foreign.ForeignPtr.Unsafe (unsafeForeignPtrToPtr) where

import Dictum.Memory (unsafeDupablePerformIO)
import Foreign.ForeignPtr
import Foreign.Ptr

-- | The address. Follow its last use with 'touchForeignPtr'.
unsafeForeignPtrToPtr :: ForeignPtr a -> Ptr a
unsafeForeignPtrToPtr pointer = unsafeDupablePerformIO (withForeignPtr pointer pure)
