-- | Writing floating-point numbers into a text builder.
module Data.Text.Lazy.Builder.RealFloat (FPFormat (..), realFloat, formatRealFloat) where

import Data.Text.Lazy.Builder
import Numeric (showEFloat, showFFloat)

-- | With an exponent, without one, or as 'show' chooses.
data FPFormat = Exponent | Fixed | Generic
  deriving (Enum, Read, Show)

-- | As 'show' writes it.
realFloat :: RealFloat a => a -> Builder
realFloat = formatRealFloat Generic Nothing

-- | In a format, with so many digits after the point.
formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
formatRealFloat format places x = fromString $ case format of
  Fixed -> showFFloat places x ""
  Generic | x == 0 || (abs x >= 0.1 && abs x < 1e7) -> showFFloat places x ""
  _ -> showEFloat places x ""
