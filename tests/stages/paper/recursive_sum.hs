{-# LANGUAGE NoMonomorphismRestriction #-}
module RecursiveSum where

f = \x -> x + f x
