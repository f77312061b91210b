module ListEquality where

class Equal a where
  equal :: a -> a -> Bool

instance Equal a => Equal [a] where
  equal [] [] = True
  equal (x : xs) (y : ys) = equal x y && equal xs ys
  equal _ _ = False
