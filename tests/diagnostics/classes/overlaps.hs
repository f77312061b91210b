class Order a where bill :: a -> Int
instance Order (Bool, b) where bill _ = 1
instance Order (a, Char) where bill _ = 2

incomparable = bill (True, 'x')

instance Order [a] where bill _ = 3
instance {-# OVERLAPPING #-} Order [Int] where bill _ = 4

undecided :: a -> Int
undecided x = bill [x]
