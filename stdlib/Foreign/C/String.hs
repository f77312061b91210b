-- | C's strings.
module Foreign.C.String
  ( CString, CStringLen, CWString, CWStringLen, charIsRepresentable, peekCString, peekCStringLen
  , newCString, newCStringLen, withCString, withCStringLen, peekCAString, peekCAStringLen
  , newCAString, newCAStringLen, withCAString, withCAStringLen, peekCWString, peekCWStringLen
  , newCWString, newCWStringLen, withCWString, withCWStringLen, castCharToCChar, castCCharToChar
  , castCharToCUChar, castCUCharToChar, castCharToCSChar, castCSCharToChar
  ) where

import Dictum.IO.Utf8
import Dictum.Memory (bytesLength, indexBytes, unsafePerformIO)
import Foreign.C.Types
import Foreign.Marshal.Array
import Foreign.Ptr
import Foreign.Storable

-- | Bytes that end in a zero.
type CString = Ptr CChar

-- | Bytes and their number.
type CStringLen = (Ptr CChar, Int)

-- | Wide characters that end in a zero.
type CWString = Ptr CWchar

-- | Wide characters and their number.
type CWStringLen = (Ptr CWchar, Int)

-- | Whether a character survives being passed to C and back.
charIsRepresentable :: Char -> IO Bool
charIsRepresentable c = fmap (== [c]) (withCString [c] peekCString)

utf8Bytes :: String -> [CChar]
utf8Bytes text = [CChar (indexBytes bytes i) | i <- [0 .. bytesLength bytes - 2]]
  where bytes = unsafePerformIO (systemBytes text)

newCounted :: Storable a => [a] -> IO (Ptr a, Int)
newCounted units = fmap (, length units) (newArray units)

withCounted :: Storable a => [a] -> ((Ptr a, Int) -> IO b) -> IO b
withCounted units use = withArrayLen units (\count address -> use (address, count))

-- | Reads UTF-8, up to a zero.
peekCString :: CString -> IO String
peekCString = peekSystemString

-- | Reads UTF-8, for a length.
peekCStringLen :: CStringLen -> IO String
peekCStringLen = uncurry peekSystemStringLength

-- | A copy as UTF-8 and a zero, until it is freed.
newCString :: String -> IO CString
newCString = newArray0 0 . utf8Bytes

-- | A copy as UTF-8, until it is freed.
newCStringLen :: String -> IO CStringLen
newCStringLen = newCounted . utf8Bytes

-- | A copy as UTF-8 and a zero, for the length of an action.
withCString :: String -> (CString -> IO a) -> IO a
withCString = withArray0 0 . utf8Bytes

-- | A copy as UTF-8, for the length of an action.
withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCStringLen = withCounted . utf8Bytes

-- | Reads a byte for each character, up to a zero.
peekCAString :: CString -> IO String
peekCAString = fmap (map castCCharToChar) . peekArray0 0

-- | Reads a byte for each character, for a length.
peekCAStringLen :: CStringLen -> IO String
peekCAStringLen = fmap (map castCCharToChar) . uncurry (flip peekArray)

-- | A copy as a byte for each character and a zero, until it is freed.
newCAString :: String -> IO CString
newCAString = newArray0 0 . map castCharToCChar

-- | A copy as a byte for each character, until it is freed.
newCAStringLen :: String -> IO CStringLen
newCAStringLen = newCounted . map castCharToCChar

-- | A copy as a byte for each character and a zero, for the length of an action.
withCAString :: String -> (CString -> IO a) -> IO a
withCAString = withArray0 0 . map castCharToCChar

-- | A copy as a byte for each character, for the length of an action.
withCAStringLen :: String -> (CStringLen -> IO a) -> IO a
withCAStringLen = withCounted . map castCharToCChar

-- | Reads wide characters, up to a zero.
peekCWString :: CWString -> IO String
peekCWString = fmap (map (toEnum . fromIntegral)) . peekArray0 0

-- | Reads wide characters, for a length.
peekCWStringLen :: CWStringLen -> IO String
peekCWStringLen = fmap (map (toEnum . fromIntegral)) . uncurry (flip peekArray)

-- | A copy as wide characters and a zero, until it is freed.
newCWString :: String -> IO CWString
newCWString = newArray0 0 . map (fromIntegral . fromEnum)

-- | A copy as wide characters, until it is freed.
newCWStringLen :: String -> IO CWStringLen
newCWStringLen = newCounted . map (fromIntegral . fromEnum)

-- | A copy as wide characters and a zero, for the length of an action.
withCWString :: String -> (CWString -> IO a) -> IO a
withCWString = withArray0 0 . map (fromIntegral . fromEnum)

-- | A copy as wide characters, for the length of an action.
withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
withCWStringLen = withCounted . map (fromIntegral . fromEnum)

-- | The low byte of a character.
castCharToCChar :: Char -> CChar
castCharToCChar = fromIntegral . fromEnum

-- | A byte as a character of Latin-1.
castCCharToChar :: CChar -> Char
castCCharToChar byte = toEnum (fromIntegral byte `mod` 256)

-- | The low byte of a character.
castCharToCUChar :: Char -> CUChar
castCharToCUChar = fromIntegral . fromEnum

-- | A byte as a character of Latin-1.
castCUCharToChar :: CUChar -> Char
castCUCharToChar byte = toEnum (fromIntegral byte `mod` 256)

-- | The low byte of a character.
castCharToCSChar :: Char -> CSChar
castCharToCSChar = fromIntegral . fromEnum

-- | A byte as a character of Latin-1.
castCSCharToChar :: CSChar -> Char
castCSCharToChar byte = toEnum (fromIntegral byte `mod` 256)
