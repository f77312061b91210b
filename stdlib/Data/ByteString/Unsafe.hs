{-# LANGUAGE MagicHash #-}

-- | Byte string operations that do not check their arguments.
module Data.ByteString.Unsafe (
  unsafeHead, unsafeTail, unsafeInit, unsafeLast, unsafeIndex, unsafeTake, unsafeDrop,
  unsafePackCString, unsafePackCStringLen, unsafePackMallocCString, unsafePackMallocCStringLen,
  unsafePackCStringFinalizer, unsafeUseAsCString, unsafeUseAsCStringLen, unsafeFinalize,
  unsafePackAddress, unsafePackAddressLen,
) where

import Data.Coerce (coerce)
import Data.Word (Word8)
import Dictum.ByteString.Foreign
import Dictum.ByteString.Type
import Dictum.Vector.Packed (Slice (..))
import Dictum.Vector.Slice qualified as G
import Foreign.C.String (CString, CStringLen)
import Foreign.Marshal.Alloc (free)
import GHC.Ptr (Addr#, Ptr (..), castPtr)

-- | 'head' without the check.
unsafeHead :: ByteString -> Word8
unsafeHead = coerce (G.unsafeHead @Slice @Word8)

-- | 'tail' without the check.
unsafeTail :: ByteString -> ByteString
unsafeTail = coerce (G.unsafeTail @Slice @Word8)

-- | 'init' without the check.
unsafeInit :: ByteString -> ByteString
unsafeInit = coerce (G.unsafeInit @Slice @Word8)

-- | 'last' without the check.
unsafeLast :: ByteString -> Word8
unsafeLast = coerce (G.unsafeLast @Slice @Word8)

-- | '!' without the check.
unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex = coerce (G.unsafeIndex @Slice @Word8)

-- | 'take' of a count that must be in range.
unsafeTake :: Int -> ByteString -> ByteString
unsafeTake = coerce (G.unsafeTake @Slice @Word8)

-- | 'drop' of a count that must be in range.
unsafeDrop :: Int -> ByteString -> ByteString
unsafeDrop = coerce (G.unsafeDrop @Slice @Word8)

-- | The bytes up to the first zero. They are copied, so later writes do not show.
unsafePackCString :: CString -> IO ByteString
unsafePackCString = packCString

-- | So many bytes, likewise.
unsafePackCStringLen :: CStringLen -> IO ByteString
unsafePackCStringLen = packCStringLen

-- | 'unsafePackCString' that takes over, and frees, the memory.
unsafePackMallocCString :: CString -> IO ByteString
unsafePackMallocCString string = packCString string <* free string

-- | 'unsafePackCStringLen' that takes over, and frees, the memory.
unsafePackMallocCStringLen :: CStringLen -> IO ByteString
unsafePackMallocCStringLen string = packCStringLen string <* free (fst string)

-- | Copies so many bytes, then runs the action that releases them.
unsafePackCStringFinalizer :: Ptr Word8 -> Int -> IO () -> IO ByteString
unsafePackCStringFinalizer start count release = packCStringLen (castPtr start, count) <* release

-- | Lends out the bytes for reading.
unsafeUseAsCString :: ByteString -> (CString -> IO a) -> IO a
unsafeUseAsCString = useAsCString

-- | Lends out the bytes for reading, with their length.
unsafeUseAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
unsafeUseAsCStringLen = useAsCStringLen

-- | Lets go of the memory. Here the collector does that, so this only evaluates its argument.
unsafeFinalize :: ByteString -> IO ()
unsafeFinalize bytes = bytes `seq` pure ()

-- | 'unsafePackCString' of an unboxed address.
unsafePackAddress :: Addr# -> IO ByteString
unsafePackAddress address = packCString (Ptr address)

-- | 'unsafePackCStringLen' of an unboxed address.
unsafePackAddressLen :: Int -> Addr# -> IO ByteString
unsafePackAddressLen count address = packCStringLen (Ptr address, count)
