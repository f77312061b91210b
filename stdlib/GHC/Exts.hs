{-# LANGUAGE MagicHash #-}

-- | GHC's extensions to the library. Of the unboxed types, it has the numbers and characters.
module GHC.Exts
  ( -- * Types and classes
    Int (I#), Word (W#), Float (F#), Double (D#), Char (C#), Ptr, FunPtr
  , Any, Constraint, Symbol, Coercible, type (~~), IsString (..), IsList (..)
    -- * Unboxed values
  , module GHC.Prim, isTrue#, shiftL#, shiftRL#, iShiftL#, iShiftRA#, iShiftRL#
    -- * Hints to the optimiser
  , build, augment, oneShot, inline, noinline, lazy
    -- * Lists
  , Down (..), sortWith, groupWith, the
  ) where

import Data.Ord
import Dictum.Base (IsString (..), build, oneShot)
import Dictum.List.Sort
import Dictum.Types
import Dictum.Unboxed
import GHC.IsList
import GHC.Prim

-- | Shifts by any count that is not negative.
shiftL#, shiftRL# :: Word# -> Int# -> Word#
shiftL# w count = if isTrue# (count >=# 64#) then 0## else uncheckedShiftL# w count
shiftRL# w count = if isTrue# (count >=# 64#) then 0## else uncheckedShiftRL# w count

-- | Shifts by any count that is not negative: left, right with the sign, and right with zeros.
iShiftL#, iShiftRA#, iShiftRL# :: Int# -> Int# -> Int#
iShiftL# n count = word2Int# (shiftL# (int2Word# n) count)
iShiftRA# n count = uncheckedIShiftRA# n (min count 63#)
iShiftRL# n count = word2Int# (shiftRL# (int2Word# n) count)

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
