{-# LANGUAGE FlexibleContexts, UndecidableInstances #-}
-- Each instance could take its superclass from the other, and then neither would have one.
class Named a where name :: a -> String
class Named a => Greeting a where greet :: a -> String
class Greeting a => Shouting a where shout :: a -> String

instance Named Bool where name = show
instance Shouting Bool => Greeting Bool where greet = shout
instance Greeting Bool => Shouting Bool where shout x = name x ++ "!"

polite :: Greeting a => a -> String
polite x = greet x ++ " " ++ name x

main = putStrLn (polite True)
