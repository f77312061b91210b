{-# LANGUAGE TypeFamilies #-}
module Into where

import Family

type instance F Int = Char
