-- RUN: dump optimised FILE
module CallPatterns (climb) where

-- The result does not always need `height`, but after the first round it is passed unboxed.
climb :: Int -> Int -> Bool
climb steps height
  | steps == 0 = False
  | height > 100 = True
  | otherwise = climb (steps - 1) (height * 2)
