-- RUN: dump dictionaries FILE
-- RUN: dump hoisted FILE
module DefaultMethod where

class Sized a where
  size :: a -> Int
  isEmpty :: a -> Bool
  isEmpty x = size x == 0

instance Sized a => Sized (Maybe a) where
  size = maybe 0 size
