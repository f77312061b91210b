-- | Characters from their code points.
module GHC.Char (chr) where

import Dictum.Enum (chr)
