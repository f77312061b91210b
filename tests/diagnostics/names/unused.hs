{-# OPTIONS_GHC -Wall -Wno-missing-signatures #-}
module Main (main, main) where

import Data.Char (isDigit, toUpper)
import Data.List ()
import Data.Maybe
import Prelude hiding (lookUp)

data Light = Red | Green
data Suit = Hearts | Spades deriving Show
data Size = Size {wide :: Int, tall :: Int}

-- These two use only each other.
ping n = pong (not n)
pong n = ping (not n)

_spare = ()

describe :: Char -> Int -> Int -> String
describe id width _height = [toUpper id]
  where loop () = loop ()

main = putStrLn (describe 'a' 1 2 ++ show Hearts) `const` (Red, wide (Size 1 2))
