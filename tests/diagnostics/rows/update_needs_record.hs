{-# LANGUAGE ExtensibleRecords #-}
module Update where

point = #{ x := 1 }
