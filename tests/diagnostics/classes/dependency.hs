{-# LANGUAGE FunctionalDependencies #-}
class Container c e | c -> e where first :: c -> e
instance Container [Int] Int where first = head
instance Container [Int] Bool where first = null
