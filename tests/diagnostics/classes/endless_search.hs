{-# LANGUAGE UndecidableInstances #-}
class Size a where size :: a -> Int
instance Size [[a]] => Size [a] where size = length

main = print (size "abc")
