{-# LANGUAGE GADTs, MagicHash #-}

-- | Ways round the type checker.
module Unsafe.Coerce (
  unsafeCoerce, UnsafeEquality (..), unsafeEqualityProof, unsafeCoerce#, unsafeCoerceAddr,
  unsafeCoerceUnlifted,
) where

import Dictum.Primitive (unsafeCoerce)

-- | A claim that two types are the same.
data UnsafeEquality a b where
  UnsafeRefl :: UnsafeEquality a a

-- | The claim, for any two types.
unsafeEqualityProof :: forall a b. UnsafeEquality a b
unsafeEqualityProof = unsafeCoerce (UnsafeRefl :: UnsafeEquality a a)

-- | The same as 'unsafeCoerce', since no type is unlifted.
unsafeCoerce#, unsafeCoerceAddr, unsafeCoerceUnlifted :: a -> b
unsafeCoerce# = unsafeCoerce
unsafeCoerceAddr = unsafeCoerce
unsafeCoerceUnlifted = unsafeCoerce
