-- | The basic kinds.
module Data.Kind (Type, Constraint, FUN) where

import Dictum.Types

-- | The type of functions. There are no linear ones, so the multiplicity is ignored.
type FUN multiplicity = (->)
