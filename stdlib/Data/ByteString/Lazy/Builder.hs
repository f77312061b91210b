-- | An older name for "Data.ByteString.Builder".
module Data.ByteString.Lazy.Builder (module Data.ByteString.Builder) where

import Data.ByteString.Builder
import Prelude ()
