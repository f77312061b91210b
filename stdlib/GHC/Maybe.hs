-- | Optional values.
module GHC.Maybe (Maybe (..)) where

import Data.Maybe
import Prelude ()
