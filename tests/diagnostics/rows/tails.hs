{-# LANGUAGE ExtensibleRecords #-}
module Tails where

forgets :: #{ x :: Int | r } -> #{ x :: Int }
forgets record = record

invents :: #{ x :: Int | r } -> #{ x :: Int | s }
invents record = record

shared record = if True then #{ x = 1 | record } else #{ y = 2 | record }

grows record = [record, #{ x = 1 | record }]

cyclic record = [record, record.self]
