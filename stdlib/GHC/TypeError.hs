-- | Errors that a library reports at compile time.
module GHC.TypeError (TypeError, ErrorMessage (..)) where

import GHC.TypeLits
import Prelude ()
