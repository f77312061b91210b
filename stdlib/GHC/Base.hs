{-# LANGUAGE MagicHash #-}

-- | The basic definitions under the names that GHC gives them.
module GHC.Base
  ( module Dictum.Classes, module Dictum.Monad, Semigroup (..), Monoid (..)
  , module GHC.Prim, module GHC.Types, String, Maybe (..), NonEmpty (..)
  , id, const, (.), flip, ($), ($!), seq, until, asTypeOf, otherwise, assert
  , error, errorWithoutStackTrace, undefined
  , foldr, build, augment, map, (++), oneShot, inline, lazy, ord, unsafeChr
  , minInt, maxInt, quotInt, remInt, divInt, modInt, returnIO, bindIO
  , divInt#, modInt#, shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#, getTag
  ) where

import Dictum.Base
import Dictum.Classes hiding (thenCompare)
import Dictum.Exception.Handling (assert)
import Dictum.Integer (divInt, modInt)
import Dictum.Monad hiding (MonadFix (..), fix, unless, void, (<$>))
import Dictum.Monoid
import Dictum.Primitive
import Dictum.Types
import GHC.Exts (augment, iShiftL#, iShiftRA#, iShiftRL#, inline, lazy, shiftL#, shiftRL#)
import GHC.Prim
import GHC.Types
import Prelude (div, maxBound, minBound, mod)

-- | The least and the greatest 'Int'.
minInt, maxInt :: Int
minInt = minBound
maxInt = maxBound

-- | Division that rounds down.
divInt#, modInt# :: Int# -> Int# -> Int#
divInt# a b = case I# a `div` I# b of I# quotient -> quotient
modInt# a b = case I# a `mod` I# b of I# remainder -> remainder

-- | The place of a value's constructor in its type, from 0.
getTag :: a -> Int#
getTag = dataToTag#
