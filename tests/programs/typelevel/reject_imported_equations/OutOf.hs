{-# LANGUAGE TypeFamilies #-}
module OutOf where

import Family

type instance F Int = Bool
