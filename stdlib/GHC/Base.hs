-- | The basic definitions under the names that GHC gives them, without its unboxed types.
module GHC.Base
  ( module Dictum.Classes, module Dictum.Monad, Semigroup (..), Monoid (..)
  , Bool (..), Char, Int, Word, Float, Double, Ordering (..), IO, String, Maybe (..), NonEmpty (..)
  , Type, Constraint, Symbol, Any, Coercible, coerce
  , id, const, (.), flip, ($), ($!), seq, until, asTypeOf, otherwise, assert
  , error, errorWithoutStackTrace, undefined
  , foldr, build, augment, map, (++), oneShot, inline, lazy, ord, unsafeChr
  , minInt, maxInt, quotInt, remInt, divInt, modInt, returnIO, bindIO
  ) where

import Control.Exception.Base (assert)
import Dictum.Base
import Dictum.Classes hiding (thenCompare)
import Dictum.Integer (divInt, modInt)
import Dictum.Monad hiding (MonadFix (..), fix, unless, void, (<$>))
import Dictum.Monoid
import Dictum.Primitive
import Dictum.Types
import GHC.Exts (augment, inline, lazy)
import Prelude (maxBound, minBound)

-- | The least and the greatest 'Int'.
minInt, maxInt :: Int
minInt = minBound
maxInt = maxBound
