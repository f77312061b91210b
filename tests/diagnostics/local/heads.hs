{-# LANGUAGE LocalInstances, AllowAmbiguousTypes, FunctionalDependencies, TypeFamilies #-}
module Heads where

import Data.Coerce
import Data.Typeable

class Plain a
class Determined a b | a -> b
class Associated a where type Element a
class Universal a b
instance Universal a Int
type Hidden o = Plain [o]

nested = let instance @o Plain [o] in ()
synonym = let instance @o Hidden o in ()
dependent = let instance @o Determined Int o in ()
associated = let instance @o Associated o in ()
overlapping = let instance @o Universal o Int in ()
builtin = let instance @o Typeable o in ()
coercible = let instance @o Coercible o Int in ()
equality = let instance @o o ~ Int in ()
