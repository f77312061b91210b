-- RUN: dump dictionaries FILE
-- RUN: dump optimised FILE
{-# LANGUAGE ExtensibleRecords #-}
module Selection where

pair :: a -> #{ x :: a, y :: a }
pair a = #{ y = a, x = a }

closed :: #{ x :: a, y :: a } -> a
closed r = r.y

open :: #{ y :: a | r } -> a
open r = r.y
