{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | GHC's unboxed types, as newtypes of the boxed ones. The compiler knows them, for the literals
-- of @MagicHash@ and to make fields and patterns of these types strict.
module Dictum.Unboxed
  ( Int# (..), Word# (..), Char# (..), Double# (..), Float# (..)
  , Int (I#), Word (W#), Char (C#), Double (D#), Float (F#), isTrue#
  ) where

-- | A signed machine word.
newtype Int# = Int# Int deriving (Eq, Ord)

-- | An unsigned machine word.
newtype Word# = Word# Word deriving (Eq, Ord)

-- | A Unicode code point.
newtype Char# = Char# Char deriving (Eq, Ord)

-- | An IEEE 754 number of 64 bits.
newtype Double# = Double# Double deriving (Eq, Ord)

-- | An IEEE 754 number of 32 bits.
newtype Float# = Float# Float deriving (Eq, Ord)

-- The instances are there so that a type with such fields can derive its own, as in GHC.

instance Show Int# where
  showsPrec _ (Int# n) = shows n . showString "#"

instance Show Word# where
  showsPrec _ (Word# n) = shows n . showString "##"

instance Show Char# where
  showsPrec _ (Char# c) = shows c . showString "#"

instance Show Double# where
  showsPrec _ (Double# x) = shows x . showString "##"

instance Show Float# where
  showsPrec _ (Float# x) = shows x . showString "#"

-- | The box round an 'Int#'.
pattern I# :: Int# -> Int
pattern I# n <- (Int# -> !n) where I# (Int# n) = n
{-# COMPLETE I# #-}

-- | The box round a 'Word#'.
pattern W# :: Word# -> Word
pattern W# n <- (Word# -> !n) where W# (Word# n) = n
{-# COMPLETE W# #-}

-- | The box round a 'Char#'.
pattern C# :: Char# -> Char
pattern C# c <- (Char# -> !c) where C# (Char# c) = c
{-# COMPLETE C# #-}

-- | The box round a 'Double#'.
pattern D# :: Double# -> Double
pattern D# x <- (Double# -> !x) where D# (Double# x) = x
{-# COMPLETE D# #-}

-- | The box round a 'Float#'.
pattern F# :: Float# -> Float
pattern F# x <- (Float# -> !x) where F# (Float# x) = x
{-# COMPLETE F# #-}

-- | The result of a comparison, which is 1 or 0, as a 'Bool'.
isTrue# :: Int# -> Bool
isTrue# (Int# n) = n /= 0
