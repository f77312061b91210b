{-# LANGUAGE TypeFamilies #-}

-- | A set of integers is a Patricia tree of bitmaps: the element @x@ is bit @x mod 64@ of the word
-- at the key @x div 64@.
module Dictum.Containers.Bitmaps (
  IntSet (..), blockOf, bitOf, lowest, highest, bitmap, insertElement, fromElements, foldElements,
  elements,
) where

import Data.Bits
import Data.Foldable qualified as Foldable
import Dictum.Containers.Notation
import Dictum.Containers.Patricia
import Dictum.DeepSeq.Class
import GHC.IsList qualified as Exts

-- | A finite set of 'Int's. Its bitmaps are evaluated, and none is zero.
newtype IntSet = IntSet (IntMap Word)
  deriving (Eq)

-- | The key of an element's bitmap.
blockOf :: Key -> Key
{-# INLINE blockOf #-}
blockOf x = x `unsafeShiftR` 6

-- | An element's bit in its bitmap.
bitOf :: Key -> Word
{-# INLINE bitOf #-}
bitOf x = 1 `unsafeShiftL` (x .&. 63)

-- | The least element of a bitmap.
lowest :: Key -> Word -> Key
{-# INLINE lowest #-}
lowest block bits = block * 64 + countTrailingZeros bits

-- | The greatest element of a bitmap.
highest :: Key -> Word -> Key
{-# INLINE highest #-}
highest block bits = block * 64 + 63 - countLeadingZeros bits

-- | The leaf for a bitmap, or 'Nil' if it is empty.
bitmap :: Key -> Word -> IntMap Word
{-# INLINE bitmap #-}
bitmap block bits = if bits == 0 then Nil else Leaf block bits

-- | Adds an element.
insertElement :: Key -> IntSet -> IntSet
insertElement x (IntSet m) =
  IntSet (changeLeaf (Leaf block $! bitOf x) (\bits -> Leaf block $! bits .|. bitOf x) block m)
  where
    !block = blockOf x

-- | The set of a list's elements.
fromElements :: [Key] -> IntSet
fromElements = Foldable.foldl' (flip insertElement) mempty

-- | Folds the elements from the right.
foldElements :: (Key -> b -> b) -> b -> IntSet -> b
{-# INLINE foldElements #-}
foldElements f z (IntSet m) = foldrWithKey go z m
  where
    go !_ 0 rest = rest
    go block bits rest = (f $! lowest block bits) (go block (bits .&. (bits - 1)) rest)

-- | The elements in ascending order.
elements :: IntSet -> [Key]
elements = foldElements (:) []

instance Ord IntSet where
  compare s t = compare (elements s) (elements t)

instance Show IntSet where
  showsPrec precedence = showsFromList precedence . elements

instance Read IntSet where
  readsPrec = readsFromList fromElements

instance Semigroup IntSet where
  IntSet m <> IntSet n = IntSet (merge (\block x y -> Leaf block $! x .|. y) id id m n)

instance Monoid IntSet where
  mempty = IntSet Nil
  mconcat = Foldable.foldl' (<>) mempty

instance NFData IntSet where
  rnf s = s `seq` ()

instance Exts.IsList IntSet where
  type Item IntSet = Key
  fromList = fromElements
  toList = elements
