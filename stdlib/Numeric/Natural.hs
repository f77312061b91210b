-- | Whole numbers that are not negative.
module Numeric.Natural (Natural, minusNaturalMaybe) where

import Dictum.Types (Natural)

-- | The difference, unless it would be negative.
minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe a b = if a >= b then Just (a - b) else Nothing
