-- RUN: explain FILE 'C [(Int, Maybe a)]'
-- RUN: explain FILE 'C (Bool, Char)'
-- RUN: explain FILE 'C (Either Int Int)'
-- RUN: explain FILE 'C (Either Bool Bool)'
-- RUN: explain FILE 'C (Either Int a)'
-- RUN: explain FILE 'C (Int -> Int)'
-- RUN: explain FILE 'Grow [Int]'
-- RUN: explain FILE 'C (Maybe Bool)' --format dot
{-# LANGUAGE DataKinds, UndecidableInstances #-}
module Stuck where

import GHC.TypeLits

class C a
instance C Int
instance C a => C [a]
instance C a => C (Maybe a)
instance (C a, C b) => C (a, b)
instance C (Either Int b)
instance C (Either a Int)
instance TypeError ('Text "functions have no C") => C (a -> b)

class Grow a
instance Grow [[a]] => Grow [a]
