module Off where

norm point = point.x
