-- | Copying byte strings to and from C strings.
module Dictum.ByteString.Foreign (packCString, packCStringLen, useAsCString, useAsCStringLen) where

import Dictum.ByteString.Type
import Dictum.ByteString.Whole qualified as Bytes
import Foreign.C.String (CString, CStringLen)
import Foreign.Marshal.Array (lengthArray0, peekArray, withArray0)
import Foreign.Ptr (castPtr)
import GHC.IsList (fromList, toList)

-- | A copy of the bytes up to the first zero.
packCString :: CString -> IO ByteString
packCString string = lengthArray0 0 string >>= \count -> packCStringLen (string, count)

-- | A copy of so many bytes.
packCStringLen :: CStringLen -> IO ByteString
packCStringLen (string, count) = fromList <$> peekArray count (castPtr string)

-- | Lends out a copy that ends with a zero.
useAsCString :: ByteString -> (CString -> IO a) -> IO a
useAsCString bytes use = withArray0 0 (toList bytes) (use . castPtr)

-- | Lends out a copy with its length.
useAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
useAsCStringLen bytes use = useAsCString bytes (\string -> use (string, Bytes.length bytes))
