{-# LANGUAGE ExtensibleRecords, UndecidableInstances #-}
-- Records inside declared types, as keys, and under `coerce` and `Typeable`.
import Data.Coerce
import Data.List (sort)
import Data.Map qualified as Map
import Data.Typeable

data Shape a = Circle #{ radius :: a } | Box #{ w :: a, h :: a } deriving (Eq, Ord, Show)
newtype Tree = Tree #{ value :: Int, children :: [Tree] } deriving (Eq, Show)
newtype Age = Age Int deriving Show
newtype Tagged r = Tagged #{ tag :: Char | r }

deriving instance Show #{ tag :: Char | r } => Show (Tagged r)

showTagged :: Show #{ tag :: Char | r } => #{ | r } -> String
showTagged r = show #{ tag = 't' | r }

larger r s = max #{ size = 0 :: Int | r } s

main :: IO ()
main = do
  print (sort [Box #{ w = 1, h = 2 }, Box #{ w = 2, h = -1 }, Circle #{ radius = 5 :: Int }])
  print (Tree #{ value = 1, children = [Tree #{ value = 2, children = [] }] })
  print (Map.fromListWith (+) [(#{ odd = odd n, big = n > 2 }, n) | n <- [1 .. 6 :: Int]])
  print (coerce #{ age = 3 :: Int, id = 'x' } :: #{ age :: Age, id :: Char })
  print (Tagged #{ tag = 'a', more = () })
  putStrLn (showTagged #{ z = 1.5 :: Double })
  print (larger #{ a = 1 :: Int } #{ a = 1, size = 2 })
  print (cast #{ x = 'a', y = () } :: Maybe #{ y :: (), x :: Char })
  print (cast #{ x = 'a' } :: Maybe #{ y :: Char })
  print (typeOf #{ x = 'a', y = [()] }, typeOf (Just #{}))
