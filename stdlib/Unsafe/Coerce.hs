-- | A way round the type checker.
module Unsafe.Coerce (unsafeCoerce) where

import Dictum.Primitive
