{-# LANGUAGE UndecidableInstances, QuantifiedConstraints #-}
-- One class reached by two paths at different types, and proofs that are cyclic or very wide.
class Named a where name :: a -> String
class Named a => Sized a where size :: a -> Int
class (Sized a, Sized b) => Both a b where both :: a -> b -> String
class (Both a b, Named [a]) => Top a b

instance Named Bool where name _ = "Bool"
instance Named Char where name _ = "Char"
instance Named a => Named [a] where name xs = "[" ++ name (head xs) ++ "]"
instance (Named a, Named b) => Named (a, b) where name (a, b) = name a ++ name b
instance Sized Bool where size _ = 1
instance Sized Char where size _ = 4
instance Sized a => Sized [a] where size = sum . map size
instance (Sized a, Sized b) => Both a b where both a b = show (size a, size b)
instance (Sized a, Sized b) => Top [a] b

report :: Top a b => a -> b -> [String]
report a b = [name a, name b, name [a], show (size a + size b), both a b]

newtype Fix f = Fix (f (Fix f))
instance Show (f (Fix f)) => Show (Fix f) where show (Fix inner) = "<" ++ show inner ++ ">"

data Cell a rest = Stop | Cell a rest deriving (Show)

-- The cycle rests on a given here, and on nothing in `main`.
cells :: Show a => a -> String
cells x = show (Fix (Cell x (Fix (Cell x (Fix Stop)))))

data Rose f a = Rose a (f (Rose f a))
instance (Show a, forall b. Show b => Show (f b)) => Show (Rose f a) where
  show (Rose a rest) = show a ++ show rest

doubled :: Named a => a -> Int
doubled = length . name . two . two . two . two . two . two . two . two . two . two
  where two x = (x, x)

main :: IO ()
main = do
  mapM_ putStrLn (report "ab" True)
  putStrLn (cells 'c')
  print (Fix (Just (Fix Nothing)))
  print (Rose 'a' [Rose 'b' [], Rose 'c' []])
  print (doubled True)
