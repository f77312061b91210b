{-# LANGUAGE NoMonomorphismRestriction #-}
module ShowPair where

g = \x -> show (x, length x)
