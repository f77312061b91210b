{-# LANGUAGE LocalInstances #-}
module Context where

class Format f a

formats = let instance @f Show a => Format f a in ()
