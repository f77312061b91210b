{-# LANGUAGE MagicHash #-}

-- | The types that the compiler knows, with the boxes round the unboxed ones.
module GHC.Types
  ( Bool (..), Ordering (..), IO, Type, Constraint, Symbol, Any, Coercible, type (~~)
  , Int (I#), Word (W#), Char (C#), Double (D#), Float (F#), isTrue#
  ) where

import Dictum.Types
import Dictum.Unboxed
