{-# LANGUAGE DuplicateRecordFields, PatternSynonyms, TypeFamilies #-}

module Shapes (Box (.., Square), Disc (..), Stored (..), Store (..), pattern Pair, first, second, (<+>)) where

infixr 5 <+>

data Box = Box {size :: Int, depth :: Int} deriving Show
data Disc = Disc {size :: Int, hole :: Bool} deriving Show

pattern Square :: Int -> Box
pattern Square side = Box side 1

pattern Pair :: a -> a -> [a]
pattern Pair {first, second} = [first, second]

class Stored a where
  data Store a
  store :: a -> Store a

instance Stored Bool where
  data Store Bool = Yes | No deriving Show
  store b = if b then Yes else No

(<+>) :: Int -> Int -> Int
a <+> b = a - b
