{-# LANGUAGE AllowAmbiguousTypes, ImplicitParams #-}

-- | A value as the instance of a class with one method.
module Dictum.Reflection (withMethod) where

import Dictum.Primitive (unsafeCoerce)
import Dictum.Types (Constraint)

newtype Needs (c :: Constraint) r = Needs (c => r)

-- | Satisfies a class that has no superclasses and one method, which must have the value's
-- representation. An implicit parameter is such a class, so its dictionary can stand in.
withMethod :: forall (c :: Constraint) a r. a -> (c => r) -> r
withMethod method body = case unsafeCoerce (Needs body :: Needs c r) :: Needs (?method :: a) r of
  Needs result -> let ?method = method in result
{-# NOINLINE withMethod #-}
