class Describe a where describe :: a -> String
instance Describe [a] where describe _ = "a list"
instance Describe [Char] where describe _ = "a string"

main = putStrLn (describe "hello")
