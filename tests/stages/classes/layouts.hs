-- RUN: dump dictionaries --dictionaries nested FILE
-- RUN: dump dictionaries --dictionaries flat FILE
{-# LANGUAGE UndecidableInstances #-}
module Layouts where

class Named a where name :: a -> String
class Named a => Priced a where price :: a -> Int
class Priced a => Stocked a where stock :: a -> Int

instance (Priced [a], Stocked a) => Stocked [a] where
  stock = length

label :: Stocked a => a -> String
label = name
