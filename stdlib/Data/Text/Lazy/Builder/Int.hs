-- | Writing integers into a text builder.
module Data.Text.Lazy.Builder.Int (decimal, hexadecimal) where

import Data.Text.Lazy.Builder
import Numeric (showHex)

-- | In decimal.
decimal :: Integral a => a -> Builder
decimal = fromString . show . toInteger

-- | In hexadecimal; the number must not be negative.
hexadecimal :: Integral a => a -> Builder
hexadecimal n = fromString (showHex (toInteger n) "")
