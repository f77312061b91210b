infixr 5 +++

type Table :: * -> *

countWords :: String -> Int
countwords = length . words

{-# INLINE absent #-}

outer = inner
  where
    outer :: Int
    inner = 1
