-- RUN: explain FILE:14
-- RUN: explain FILE 'Sise Bool'
-- RUN: explain FILE 'Size (Bool'
-- RUN: explain FILE 'Size Maybe'
-- RUN: instances FILE Bool
module Mistakes where

class Size a where size :: a -> Int
instance Size Bool where size _ = 1
instance Size a => Size [a] where size = sum . map size

-- The module has an error, and is explained all the same.
wrong :: Int
wrong = size ["text"]
