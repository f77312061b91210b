{-# LANGUAGE LocalInstances, AllowAmbiguousTypes #-}
module Needs where

import Data.Typeable

class Show a => Format f a where
  format :: a -> String

class Base b
class Base b => Derived b

superclass = let instance @f Format f (Int -> Int) where { format _ = "" } in ()
ownSuperclass = let instance @b Derived b in ()
representation = let instance @f Format f Int where { format = show } in typeRep (Proxy @f)
otherType = let instance @f Format f Int where { format = show } in format @f True
missingMethod = let instance @f Format f Int in format @f (1 :: Int)
