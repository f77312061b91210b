-- | The parts of GHC's module that have nothing to do with unboxed types, which dictum lacks.
module GHC.Exts
  ( -- * Types and classes
    Int, Word, Float, Double, Char, Ptr, FunPtr, RealWorld, Any, Constraint, Symbol
  , Coercible, coerce, type (~~), IsString (..), IsList (..)
    -- * Hints to the optimiser
  , build, augment, oneShot, inline, noinline, lazy
    -- * Lists
  , Down (..), sortWith, groupWith, the
  ) where

import Data.Ord
import Dictum.Base (IsString (..), build, coerce, oneShot)
import Dictum.List.Sort
import Dictum.Memory (RealWorld)
import Dictum.Types
import GHC.IsList

-- | A list from its own fold, in front of another.
augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest
{-# INLINE augment #-}

-- | Its argument. The optimiser decides for itself what to inline.
inline :: a -> a
inline x = x

-- | Its argument, hidden from the optimiser.
noinline, lazy :: a -> a
noinline x = x
lazy x = x
{-# NOINLINE noinline #-}
{-# NOINLINE lazy #-}

-- | Sorts by a key.
sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith = sortOn

-- | Sorts by a key, and groups the elements whose keys are equal.
groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groups . sortWith key
  where
    groups [] = []
    groups (x : xs) = let (same, rest) = span ((== key x) . key) xs in (x : same) : groups rest

-- | The one value that all the elements have.
the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs) =
  if all (== x) xs then x else errorWithoutStackTrace "GHC.Exts.the: non-identical list"
