{-# LANGUAGE TypeFamilies #-}
type family Element c
type instance Element [a] = a
type instance Element [Bool] = Int
