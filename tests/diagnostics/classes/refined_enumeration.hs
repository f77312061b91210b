{-# LANGUAGE GADTs #-}
module RefinedEnumeration where

import Data.Ix

data Tag a where
  First, Last :: Tag Int
  Other :: Tag Bool

deriving instance Eq (Tag a)
deriving instance Ord (Tag a)
deriving instance Ix (Tag a) -- ERROR: not an enumeration
