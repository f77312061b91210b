-- | "Data.Int" by another name.
module GHC.Int (module Data.Int) where

import Data.Int
