{-# LANGUAGE ExtensibleRecords #-}
module Instances where

function = show #{ name = "f", run = not }

open :: #{ x :: Int | r } -> String
open record = show record

arithmetic = #{ x = 'x' } + #{ x = 'y' }

class Named a where name :: a -> String
instance Named #{ name :: String | r } where name = (.name)

nameless = name #{ title = "t" }

data Wrapper r = Wrapper #{ x :: Int | r } deriving Eq
