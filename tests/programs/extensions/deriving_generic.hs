-- Derived `Generic`, `Generic1` and `Data` take values apart and put them together again.
{-# LANGUAGE DeriveDataTypeable, DeriveGeneric, FlexibleContexts, TypeOperators #-}

import Data.Data
import GHC.Generics hiding (Infix, Prefix)

data Tree a = Leaf | Node {label :: a, weight :: Int, children :: [Tree a]} | a :& [[a]]
  deriving (Eq, Show, Generic, Generic1, Data)

newtype Age = Age Int deriving (Show, Generic, Data)

class Outline f where
  outline :: f p -> String

instance Outline U1 where outline _ = "1"
instance Outline (K1 i c) where outline _ = "k"
instance Outline Par1 where outline _ = "p"
instance Outline (Rec1 f) where outline _ = "r"
instance Outline (f :.: g) where outline _ = "c"
instance Outline f => Outline (M1 i c f) where outline (M1 x) = outline x

instance (Outline f, Outline g) => Outline (f :*: g) where
  outline (a :*: b) = "(" ++ outline a ++ outline b ++ ")"

instance (Outline f, Outline g) => Outline (f :+: g) where
  outline (L1 a) = 'L' : outline a
  outline (R1 b) = 'R' : outline b

trees :: [Tree Bool]
trees = [Leaf, Node True 1 [Leaf], False :& [[True]]]

main :: IO ()
main = do
  print (map (outline . from) trees, map (outline . from1) trees, outline (from (Age 1)))
  print (map (to . from) trees == trees, map (to1 . from1) trees == trees)
  print [(showConstr c, constrIndex c, constrFields c, constrFixity c) | c <- map toConstr trees]
  print (map (gmapQ toConstr) trees, toConstr (Age 1), fromConstr (toConstr (head trees)) :: Tree Bool)
  print (fromConstrB (fromConstr (toConstr (7 :: Int))) (toConstr (Age 1)) :: Age)
