-- RUN: types FILE
{-# LANGUAGE ExtensibleRecords #-}
module Inferred where

moveRight n p = #{ x := p.x + n | p }

rename #{ old = value | rest } = #{ new = value | rest }

shadow record = #{ x = 'x', x = True | record }

city person = person.home.city

describe record = show #{ seen = True | record }
