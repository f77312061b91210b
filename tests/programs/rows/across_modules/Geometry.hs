{-# LANGUAGE ExtensibleRecords #-}
module Geometry where

type Point = #{ x :: Int, y :: Int }
type Placed r = #{ x :: Int, y :: Int | r }

origin :: Point
origin = #{ x = 0, y = 0 }

shift :: Int -> Placed r -> Placed r
shift n p = #{ x := p.x + n, y := p.y - n | p }

tag label p = #{ label = label | p }

unplace #{ x = _, y = _ | rest } = rest

class Area a where
  area :: a -> Int

instance Area #{ width :: Int, height :: Int | r } where
  area r = r.width * r.height
