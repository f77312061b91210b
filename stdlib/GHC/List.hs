-- | The Prelude's functions on lists, none of them generalised to 'Foldable'.
module GHC.List
  ( module Dictum.List, map, (++), foldr, zip, zipWith, uncons, scanl', iterate'
  , concat, concatMap, and, or, any, all, notElem, sum, product, maximum, minimum
  ) where

import Data.List (iterate', scanl', uncons)
import Dictum.Base (foldr, map, zip, zipWith, (++))
import Dictum.List hiding (emptyListError, lines, unlines, unwords, words)
import Prelude (Bool, Eq, Num, Ord)
import Prelude qualified

-- | Lists end to end.
concat :: [[a]] -> [a]
concat = Prelude.concat

-- | The lists that a function gives, end to end.
concatMap :: (a -> [b]) -> [a] -> [b]
concatMap = Prelude.concatMap

-- | Whether all are true, and whether any is.
and, or :: [Bool] -> Bool
and = Prelude.and
or = Prelude.or

-- | Whether any element passes a test, and whether all do.
any, all :: (a -> Bool) -> [a] -> Bool
any = Prelude.any
all = Prelude.all

-- | The opposite of 'elem'.
notElem :: Eq a => a -> [a] -> Bool
notElem = Prelude.notElem

-- | The sum and the product.
sum, product :: Num a => [a] -> a
sum = Prelude.sum
product = Prelude.product

-- | The greatest element and the least.
maximum, minimum :: Ord a => [a] -> a
maximum = Prelude.maximum
minimum = Prelude.minimum
