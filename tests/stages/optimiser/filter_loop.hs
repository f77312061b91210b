-- RUN: dump optimised FILE
module FilterLoop (positives) where

-- Only the branch that keeps an element suspends the rest of the list.
positives :: [Int] -> [Int]
positives xs = [x | x <- xs, x > 0, x /= 7]
