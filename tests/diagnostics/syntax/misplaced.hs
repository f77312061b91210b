main = print (sort [Red])
  where
    data Colour = Red -- ERROR: where

import Data.List (sort)

instance Num Bool where
  infixl 6 +

{-# MINIMAL sort #-}
