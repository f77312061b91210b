module Off where

norm #{ x = x } = x
