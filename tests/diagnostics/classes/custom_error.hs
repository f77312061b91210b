{-# LANGUAGE DataKinds, UndecidableInstances #-}
import GHC.TypeLits

class Store a where store :: a -> String
instance Store Bool where store = show
instance TypeError (Text "a function cannot be stored") => Store (a -> b) where store _ = ""

main = putStrLn (store not)
