{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE DerivingStrategies #-}

-- | Byte strings that hold no more memory than they need.
module Data.ByteString.Short (
  ShortByteString, toShort, fromShort, pack, unpack, empty, null, length, index, packCString,
  packCStringLen, useAsCString, useAsCStringLen,
) where

import Data.String (IsString)
import Data.Word (Word8)
import Dictum.ByteString.Foreign qualified as Foreign
import Dictum.ByteString.Type
import Dictum.ByteString.Whole qualified as Bytes
import Dictum.DeepSeq.Class
import Dictum.Packed.Strict qualified as Packed
import Foreign.C.String (CString, CStringLen)
import GHC.IsList
import Prelude hiding (length, null)

-- | Bytes that are never a slice of something longer.
newtype ShortByteString = Short ByteString
  deriving newtype (Eq, Ord, Show, Read, Semigroup, Monoid, IsString, NFData)

instance IsList ShortByteString where
  type Item ShortByteString = Word8
  fromList = pack
  toList = unpack

-- | A copy of the bytes.
toShort :: ByteString -> ShortByteString
toShort = Short . Bytes.copy

-- | The same bytes.
fromShort :: ShortByteString -> ByteString
fromShort (Short bytes) = bytes

-- | Packs a list.
pack :: [Word8] -> ShortByteString
pack = toShort . fromList

-- | The bytes as a list.
unpack :: ShortByteString -> [Word8]
unpack = toList . fromShort

-- | No bytes.
empty :: ShortByteString
empty = mempty

-- | Whether there are no bytes.
null :: ShortByteString -> Bool
null = Bytes.null . fromShort

-- | The number of bytes.
length :: ShortByteString -> Int
length = Bytes.length . fromShort

-- | The byte at an index that must exist.
index :: ShortByteString -> Int -> Word8
index (Short (ByteString bytes)) = Packed.index bytes

-- | A copy of the bytes up to the first zero.
packCString :: CString -> IO ShortByteString
packCString = fmap toShort . Foreign.packCString

-- | A copy of so many bytes.
packCStringLen :: CStringLen -> IO ShortByteString
packCStringLen = fmap toShort . Foreign.packCStringLen

-- | Lends out a copy that ends with a zero.
useAsCString :: ShortByteString -> (CString -> IO a) -> IO a
useAsCString = Foreign.useAsCString . fromShort

-- | Lends out a copy with its length.
useAsCStringLen :: ShortByteString -> (CStringLen -> IO a) -> IO a
useAsCStringLen = Foreign.useAsCStringLen . fromShort
