{-# LANGUAGE TypeFamilies #-}

-- | The big-endian Patricia tree behind "Data.IntMap" and "Data.IntSet" (Okasaki and Gill, "Fast
-- mergeable integer maps").
--
-- Note [Pivots]. A branch holds one number: the high bits that all its keys share, then a one at
-- the bit where they first differ, then zeros. The keys 8 and 11 (1000 and 1011) have the pivot
-- 10 (1010). Keys below the pivot go left, so searching needs no masks. Keys that differ in sign
-- have the pivot 0, which keeps negative keys on the left with no special case.
module Dictum.Containers.Patricia (
  IntMap (..), Key, empty, size, outside, link, branch, changeLeaf, insertEntry, merge, anchorOf,
  liesUnder, union, unions, fromEntries, foldrWithKey, foldlWithKey, foldrWithKey', foldlWithKey',
  foldMapWithKey, toList, traverseLeaves, mapLeaves,
) where

import Control.Applicative (liftA2)
import Data.Bits
import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Dictum.Base (build)
import Dictum.Containers.Notation
import Dictum.DeepSeq.Class
import GHC.IsList qualified as Exts

-- | A finite map from 'Int' keys to values. No branch has an empty side.
data IntMap a = Branch !Int !(IntMap a) !(IntMap a) | Leaf !Key a | Nil

-- | The type of keys.
type Key = Int

-- | The map with no entries.
empty :: IntMap a
empty = Nil

-- | The number of entries.
size :: IntMap a -> Int
size = foldlWithKey' (\count _ _ -> count + 1) 0

-- | Whether a key lacks the high bits of a pivot.
outside :: Key -> Int -> Bool
{-# INLINE outside #-}
outside k pivot = (k `xor` pivot) .&. (pivot `xor` negate pivot) /= 0

-- | Joins two trees that cover different ranges, given a key or the pivot of each.
link :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
link !p !m !q !n
  | p < q = Branch (q .&. high) m n
  | otherwise = Branch (p .&. high) n m
  where
    high = (-1) `unsafeShiftL` (63 - countLeadingZeros (p `xor` q))

-- | A 'Branch' whose sides may be empty.
branch :: Int -> IntMap a -> IntMap a -> IntMap a
{-# INLINE branch #-}
branch !_ Nil !r = r
branch _ l Nil = l
branch pivot l r = Branch pivot l r

-- | Replaces the leaf at a key, given the leaf (or 'Nil') for when it is absent and for when it is
-- present.
changeLeaf :: IntMap a -> (a -> IntMap a) -> Key -> IntMap a -> IntMap a
{-# INLINE changeLeaf #-}
changeLeaf absent present !k = go
  where
    go m@(Branch pivot l r)
      | k `outside` pivot = beside pivot m
      | k < pivot = branch pivot (go l) r
      | otherwise = branch pivot l (go r)
    go m@(Leaf j y) = if j == k then present y else beside j m
    go Nil = absent
    beside anchor m = case absent of
      Nil -> m
      leaf -> link k leaf anchor m

-- | Adds or replaces an entry, leaving the value unevaluated.
insertEntry :: Key -> a -> IntMap a -> IntMap a
insertEntry !k x m@(Branch pivot l r)
  | k `outside` pivot = link k (Leaf k x) pivot m
  | k < pivot = Branch pivot (insertEntry k x l) r
  | otherwise = Branch pivot l (insertEntry k x r)
insertEntry k x m@(Leaf j _) | j /= k = link k (Leaf k x) j m
insertEntry k x _ = Leaf k x

-- | Merges two trees, given the leaf (or 'Nil') for a shared key and what becomes of the parts that
-- only one has.
merge ::
  (Key -> a -> b -> IntMap c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a ->
  IntMap b -> IntMap c
{-# INLINE merge #-}
merge both onlyFirst onlySecond = go
  where
    go Nil Nil = Nil
    go Nil n = onlySecond n
    go m Nil = onlyFirst m
    go (Leaf k x) (Leaf j y) | k == j = both k x y
    go (Branch p l r) (Branch q l' r') | p == q = branch p (go l l') (go r r')
    go (Branch p l r) n
      | n `liesUnder` p, anchorOf n < p = branch p (go l n) (onlyFirst r)
      | n `liesUnder` p = branch p (onlyFirst l) (go r n)
    go m (Branch q l r)
      | m `liesUnder` q, anchorOf m < q = branch q (go m l) (onlySecond r)
      | m `liesUnder` q = branch q (onlySecond l) (go m r)
    go m n = case (onlyFirst m, onlySecond n) of
      (Nil, second) -> second
      (first, Nil) -> first
      (first, second) -> link (anchorOf m) first (anchorOf n) second

-- | The pivot or key at the root of a tree that is not empty.
anchorOf :: IntMap a -> Int
anchorOf (Branch pivot _ _) = pivot
anchorOf (Leaf k _) = k
anchorOf Nil = 0

-- | Whether a tree fits wholly on one side of a branch with this pivot.
liesUnder :: IntMap a -> Int -> Bool
liesUnder (Branch q _ _) p = countTrailingZeros q < countTrailingZeros p && not (q `outside` p)
liesUnder m p = not (anchorOf m `outside` p)

-- | The entries of both maps; the first wins where both have a key.
union :: IntMap a -> IntMap a -> IntMap a
union = merge (\k x _ -> Leaf k x) id id

-- | The 'union' of many maps.
unions :: Foldable f => f (IntMap a) -> IntMap a
unions = Foldable.foldl' union Nil

-- | Builds a tree from entries in any order, leaving the values unevaluated.
fromEntries :: [(Key, a)] -> IntMap a
fromEntries = Foldable.foldl' (\m (k, x) -> insertEntry k x m) Nil

-- | Folds the entries from the right.
foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
{-# INLINE foldrWithKey #-}
foldrWithKey f = go
  where
    go z (Branch _ l r) = go (go z r) l
    go z (Leaf k x) = f k x z
    go z Nil = z

-- | Folds the entries from the left.
foldlWithKey :: (b -> Key -> a -> b) -> b -> IntMap a -> b
{-# INLINE foldlWithKey #-}
foldlWithKey f = go
  where
    go z (Branch _ l r) = go (go z l) r
    go z (Leaf k x) = f z k x
    go z Nil = z

-- | A strict 'foldrWithKey'.
foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
{-# INLINE foldrWithKey' #-}
foldrWithKey' f = go
  where
    go !z (Branch _ l r) = go (go z r) l
    go z (Leaf k x) = f k x z
    go z Nil = z

-- | A strict 'foldlWithKey'.
foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
{-# INLINE foldlWithKey' #-}
foldlWithKey' f = go
  where
    go !z (Branch _ l r) = go (go z l) r
    go z (Leaf k x) = f z k x
    go z Nil = z

-- | Combines a summary of each entry, in order.
foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
{-# INLINE foldMapWithKey #-}
foldMapWithKey f = go
  where
    go (Branch _ l r) = go l <> go r
    go (Leaf k x) = f k x
    go Nil = mempty

-- | The entries in ascending order.
toList :: IntMap a -> [(Key, a)]
{-# INLINE toList #-}
toList m = build (\cons nil -> foldrWithKey (\k x -> cons (k, x)) nil m)

-- | Replaces each leaf by the leaf (or 'Nil') that an action gives, in order.
traverseLeaves :: Applicative f => (Key -> a -> f (IntMap b)) -> IntMap a -> f (IntMap b)
{-# INLINE traverseLeaves #-}
traverseLeaves f = go
  where
    go (Branch pivot l r) = liftA2 (branch pivot) (go l) (go r)
    go (Leaf k x) = f k x
    go Nil = pure Nil

-- | Replaces each leaf by a leaf or 'Nil'.
mapLeaves :: (Key -> a -> IntMap b) -> IntMap a -> IntMap b
{-# INLINE mapLeaves #-}
mapLeaves f = go
  where
    go (Branch pivot l r) = branch pivot (go l) (go r)
    go (Leaf k x) = f k x
    go Nil = Nil

deriving instance Eq a => Eq (IntMap a)

instance Ord a => Ord (IntMap a) where
  compare m n = compare (toList m) (toList n)

instance Show a => Show (IntMap a) where
  showsPrec precedence = showsFromList precedence . toList

instance Read a => Read (IntMap a) where
  readsPrec = readsFromList fromEntries

instance Semigroup (IntMap a) where
  (<>) = union

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat = unions

instance Functor IntMap where
  fmap f = mapLeaves (\k x -> Leaf k (f x))

instance Foldable IntMap where
  foldr f = foldrWithKey (const f)
  foldl f = foldlWithKey (\z _ -> f z)
  foldr' f = foldrWithKey' (const f)
  foldl' f = foldlWithKey' (\z _ -> f z)
  foldMap f = foldMapWithKey (const f)
  length = size
  null Nil = True
  null _ = False
  sum = foldlWithKey' (\total _ x -> total + x) 0
  product = foldlWithKey' (\total _ x -> total * x) 1

instance Traversable IntMap where
  traverse f = traverseLeaves (\k x -> Leaf k <$> f x)

instance NFData a => NFData (IntMap a) where
  rnf = rnfElements

instance Exts.IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
  fromList = fromEntries
  toList = toList

instance Eq1 IntMap where
  liftEq equal m n = liftEq (liftEq equal) (toList m) (toList n)

instance Ord1 IntMap where
  liftCompare order m n = liftCompare (liftCompare order) (toList m) (toList n)

instance Show1 IntMap where
  liftShowsPrec one several level = liftShowsFromList (liftShowList one several) level . toList

instance Read1 IntMap where
  liftReadsPrec one several = liftReadsFromList (liftReadList one several) fromEntries
