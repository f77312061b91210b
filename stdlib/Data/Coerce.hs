-- | Conversions between types that differ only by newtypes, which cost nothing.
module Data.Coerce (Coercible, coerce) where

import Dictum.Base (coerce)
import Dictum.Types
