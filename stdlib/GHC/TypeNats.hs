{-# LANGUAGE NoStarIsType #-}

-- | Numbers as types, with 'Natural' as their values.
module GHC.TypeNats
  ( Natural, Nat, KnownNat, natVal, SomeNat (..), someNatVal, sameNat
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), CmpNat, Div, Mod, Log2
  ) where

import Dictum.Base (underflow)
import GHC.TypeLits hiding (natVal, someNatVal)
import GHC.TypeLits qualified as Literals

-- | The value of a type-level number.
natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal proxy = fromInteger (Literals.natVal proxy)

-- | A number as a type.
someNatVal :: Natural -> SomeNat
someNatVal n = maybe underflow id (Literals.someNatVal (toInteger n))
