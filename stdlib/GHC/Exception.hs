-- | The class of exceptions, and those that pure code throws.
module GHC.Exception (
  Exception (..), SomeException (..), throw, ErrorCall (..), ArithException (..), getCallStack,
  prettyCallStack, prettySrcLoc,
) where

import Dictum.Exception
import Prelude ()
