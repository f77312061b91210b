-- RUN: dump tokens FILE
-- RUN: dump syntax FILE
module Main (main) where

import qualified Data.List as List (sort)

data Shape = Dot | Box { width, height :: !Int } deriving Show

area :: Shape -> Int
area shape = (case shape of Dot -> 0
                            Box w h -> w * h) + margin
  where margin = -1

main = do
  let shapes@(_ : _) = [Dot, Box { width = 2, height = 3 }]
  print $ List.sort [area s | s <- shapes]
