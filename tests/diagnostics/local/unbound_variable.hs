{-# LANGUAGE LocalInstances #-}
module Unbound where

class Format f a

formats = let instance @f Format f [a] in ()
