-- | Text encodings. Handles always start in UTF-8, whatever the locale.
module GHC.IO.Encoding
  ( TextEncoding, textEncodingName, utf8, utf16le, utf16be, utf32le, utf32be, latin1, char8
  , mkTextEncoding, getLocaleEncoding, setLocaleEncoding
  ) where

import Dictum.IO.Encoding
import Dictum.IO.Error
import Dictum.IO.Handle
import Dictum.IO.Types

-- | The encoding that handles start in.
getLocaleEncoding :: IO TextEncoding
getLocaleEncoding = pure localeEncoding

-- | Accepts UTF-8, and throws for any other encoding. Use @hSetEncoding@ on each handle instead.
setLocaleEncoding :: TextEncoding -> IO ()
setLocaleEncoding encoding
  | show encoding == show utf8 = pure ()
  | otherwise =
      ioError
        (IOError Nothing UnsupportedOperation "setLocaleEncoding" (show encoding) Nothing Nothing)
