-- | "Data.Word" by another name.
module GHC.Word (module Data.Word) where

import Data.Word
