{-# LANGUAGE ExtensibleRecords #-}
module Rows where

type Config = #{ host :: String, port :: Int, user :: String, retries :: Int, verbose :: Bool }

lacking :: Config
lacking = #{ host = "h", user = "u", retries = 1, verbose = True }

extra :: Config -> Config
extra config = #{ colour = True | config }

misspelt :: Config
misspelt = #{ host = "h", prot = 80, user = "u", retries = 1, verbose = True }

retyped :: #{ host :: String, port :: Bool, user :: String, retries :: Int, verbose :: Bool } -> Config
retyped config = config

repeated :: Config -> Config
repeated config = #{ port = 1 | config }

nested :: [#{ inner :: #{ a :: Int, b :: Int } }] -> [#{ inner :: #{ a :: Int } }]
nested records = records

closedPattern :: Config -> Int
closedPattern #{ port = port } = port

area :: #{ width :: Int, height :: Int | r } -> Int
area box = box.width * box.height

argument = area #{ width = 1, heigth = 2, depth = 3 }
