-- | "Data.Char" by another name.
module GHC.Unicode (module Data.Char) where

import Data.Char
