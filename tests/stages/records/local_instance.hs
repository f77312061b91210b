-- RUN: types FILE
-- RUN: dump placeholders FILE
-- RUN: dump hoisted FILE
{-# LANGUAGE LocalInstances, AllowAmbiguousTypes #-}
module LocalInstance where

class Scale s where
  factor :: Int
  scale :: Int -> Int

scaleAll :: Int -> [Int] -> [Int]
scaleAll n xs =
  let instance @s Scale s where
        factor = n
        scale x = factor @s * x
   in [scale @s x | x <- xs]
