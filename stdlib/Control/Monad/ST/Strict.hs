-- | "Control.Monad.ST" by another name.
module Control.Monad.ST.Strict (module Control.Monad.ST) where

import Control.Monad.ST
