-- RUN: explain FILE 'Describe [(Colour, Maybe Colour)]'
-- RUN: explain FILE 'Describe ([Colour], [Colour])'
-- RUN: explain FILE 'Describe (Maybe String)'
-- RUN: explain FILE 'Describe (Rose Colour)'
-- RUN: explain FILE 'Describe (Maybe Colour)' --format dot
-- RUN: instances FILE Describe
-- RUN: instances FILE Loud --format dot
-- RUN: instances FILE Silent
module Instances where

data Colour = Red | Green
data Rose a = Rose a [Rose a]

class Describe a
class Describe a => Loud a
class Silent a

instance Describe Colour
instance Describe Char
instance Describe a => Describe [a]
instance {-# OVERLAPPING #-} Describe [Char]
instance Describe a => Describe (Maybe a)
instance (Describe a, Describe b) => Describe (a, b)
instance Describe a => Describe (Rose a)

instance Loud Colour
instance Loud a => Loud (Maybe a)
