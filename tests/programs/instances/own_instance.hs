{-# LANGUAGE FlexibleInstances #-}
-- Inside an instance, a more specific one cannot apply to its own variables.
class Describe a where
  name :: a -> String
  describe :: a -> String
  describe x = "<" ++ name x ++ ">"

instance {-# OVERLAPPABLE #-} Describe [a] where
  name [] = "."
  name (_ : rest) = '*' : name rest

instance Describe [Char] where
  name = id

instance {-# OVERLAPPABLE #-} Describe a where
  name _ = "something"

main = mapM_ putStrLn [describe [True, False], describe "text", describe ()]
