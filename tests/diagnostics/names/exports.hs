module Main (Shape (Circle, Circel), module Data.List, Main.lookup, Prelude.lookup, absent) where

data Shape = Circle

lookup key = key
