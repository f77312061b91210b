{-# LANGUAGE LocalInstances #-}
module Unnamed where

shown = let instance Show (a -> b) where { show _ = "" } in show not
