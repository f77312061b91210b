-- One class and a few instances, to try `dictum explain` and `dictum instances` on.

class Describe a where
  describe :: a -> String

class Describe a => Announce a where
  announce :: a -> String

data Colour = Red | Green

instance Describe Colour where
  describe Red = "red"
  describe Green = "green"

instance Announce Colour where
  announce colour = describe colour ++ "!"

instance Describe a => Describe [a] where
  describe = unwords . map describe

instance {-# OVERLAPPING #-} Describe [Char] where
  describe = show

instance (Describe a, Describe b) => Describe (a, b) where
  describe (x, y) = describe x ++ " with " ++ describe y

report :: Announce a => a -> String
report thing = describe ((thing, Red), (thing, Red))

main :: IO ()
main = do
  putStrLn (describe [("apple", Red), ("lime", Green)])
  putStrLn (report Green)
  putStrLn (announce Green)
