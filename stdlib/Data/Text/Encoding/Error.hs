-- | What to do with bytes that are not valid in an encoding.
module Data.Text.Encoding.Error (
  UnicodeException (..), OnError, OnDecodeError, OnEncodeError, strictDecode, strictEncode,
  lenientDecode, ignore, replace,
) where

import Control.Exception (Exception, throw)
import Data.Word (Word8)
import Numeric (showHex)

-- | A description of the fault, and the input that caused it.
data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
  deriving (Eq)

instance Show UnicodeException where
  show (DecodeError why Nothing) = "Cannot decode input: " ++ why
  show (DecodeError why (Just byte)) = "Cannot decode byte '\\x" ++ showHex byte "': " ++ why
  show (EncodeError why Nothing) = "Cannot encode input: " ++ why
  show (EncodeError why (Just c)) =
    "Cannot encode character '\\x" ++ showHex (fromEnum c) "': " ++ why

instance Exception UnicodeException

-- | Gives a replacement for bad input, or 'Nothing' to skip it.
type OnError a b = String -> Maybe a -> Maybe b

-- | An 'OnError' for decoding.
type OnDecodeError = OnError Word8 Char

-- | An 'OnError' for encoding.
type OnEncodeError = OnError Char Word8

-- | Throws a 'DecodeError'.
strictDecode :: OnDecodeError
strictDecode why byte = throw (DecodeError why byte)

-- | Throws an 'EncodeError'.
strictEncode :: OnEncodeError
strictEncode why c = throw (EncodeError why c)

-- | Gives the replacement character, U+FFFD.
lenientDecode :: OnDecodeError
lenientDecode = replace '\xFFFD'

-- | Skips the input.
ignore :: OnError a b
ignore _ _ = Nothing

-- | Gives this value.
replace :: b -> OnError a b
replace x _ _ = Just x
