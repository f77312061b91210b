{-# LANGUAGE GADTs #-}

data Light = Red | Green
data Box = Box item
data Counter = Counter int

isLeap :: Int -> Boolean
isLeap _ = True

cell :: IORef Int -> Red
cell = undefined

first :: forall a. (a, b) -> a
first = fst
