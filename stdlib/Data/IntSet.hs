-- | Finite sets of 'Int's, as Patricia trees of bitmaps.
--
-- Operations on one element take O(min(n, 64)) time, and those on two sets O(m + n).
module Data.IntSet (
  IntSet, Key,
  empty, singleton, fromList, fromAscList, fromDistinctAscList, insert, delete, alterF, member,
  notMember, lookupLT, lookupLE, lookupGT, lookupGE, null, size, isSubsetOf, isProperSubsetOf,
  disjoint, union, unions, difference, (\\), intersection, filter, partition, split, splitMember,
  splitRoot, map, mapMonotonic, foldr, foldl, foldr', foldl', fold, lookupMin, lookupMax, findMin,
  findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, minView, maxView, toList, elems,
  toAscList, toDescList, fromRange, symmetricDifference, takeWhileAntitone, dropWhileAntitone,
  spanAntitone, showTree, showTreeWith,
) where

import Data.Bits
import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe)
import Dictum.Base (build)
import Dictum.Containers.Bitmaps
import Dictum.Containers.IntMap.Query qualified as Map
import Dictum.Containers.Patricia (
  IntMap (..), Key, changeLeaf, foldlWithKey, foldlWithKey', foldrWithKey', mapLeaves, merge,
  )
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

-- | The set with no elements.
empty :: IntSet
empty = mempty

-- | The set with one element.
singleton :: Key -> IntSet
singleton x = insert x empty

-- | The set of a list's elements.
fromList :: [Key] -> IntSet
fromList = fromElements

-- | 'fromList' for an ascending list.
fromAscList :: [Key] -> IntSet
fromAscList = fromElements

-- | 'fromList' for a strictly ascending list.
fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList = fromElements

-- | Adds an element.
insert :: Key -> IntSet -> IntSet
insert = insertElement

-- | Removes an element, if it is present.
delete :: Key -> IntSet -> IntSet
delete x (IntSet m) = IntSet (changeLeaf Nil without (blockOf x) m)
  where
    without bits = bitmap (blockOf x) (bits .&. complement (bitOf x))

-- | Lets an action decide whether an element is present.
alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f x s = (\present -> if present then insert x s else delete x s) <$> f (member x s)

-- | Whether the element is present.
member :: Key -> IntSet -> Bool
member x s = bitsAround x s .&. bitOf x /= 0

bitsAround :: Key -> IntSet -> Word
{-# INLINE bitsAround #-}
bitsAround x (IntSet m) = fromMaybe 0 (Map.lookup (blockOf x) m)

-- | Whether the element is absent.
notMember :: Key -> IntSet -> Bool
notMember x s = not (member x s)

-- | The last element below the given one.
lookupLT :: Key -> IntSet -> Maybe Key
lookupLT x s@(IntSet m) = case bitsAround x s .&. (bitOf x - 1) of
  0 -> uncurry highest <$> Map.lookupLT (blockOf x) m
  bits -> Just $! highest (blockOf x) bits

-- | The last element at or below the given one.
lookupLE :: Key -> IntSet -> Maybe Key
lookupLE x s = if member x s then Just x else lookupLT x s

-- | The first element above the given one.
lookupGT :: Key -> IntSet -> Maybe Key
lookupGT x s = if x == maxBound then Nothing else lookupGE (x + 1) s

-- | The first element at or above the given one.
lookupGE :: Key -> IntSet -> Maybe Key
lookupGE x s@(IntSet m) = case bitsAround x s .&. negate (bitOf x) of
  0 -> uncurry lowest <$> Map.lookupGT (blockOf x) m
  bits -> Just $! lowest (blockOf x) bits

-- | Whether there are no elements.
null :: IntSet -> Bool
null (IntSet m) = Map.null m

-- | The number of elements.
size :: IntSet -> Int
size (IntSet m) = Map.foldl' (\count bits -> count + popCount bits) 0 m

-- | Whether every element of the first set is in the second.
isSubsetOf :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet m) (IntSet n) = Map.isSubmapOfBy (\x y -> x .&. y == x) m n

-- | Whether the first set is a subset of the second, and smaller.
isProperSubsetOf :: IntSet -> IntSet -> Bool
isProperSubsetOf s t = isSubsetOf s t && s /= t

-- | Whether no element is in both.
disjoint :: IntSet -> IntSet -> Bool
disjoint s t = null (intersection s t)

-- | The elements of either set.
union :: IntSet -> IntSet -> IntSet
union = (<>)

-- | The 'union' of many sets.
unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union empty

-- | The elements of the first set that the second lacks.
difference :: IntSet -> IntSet -> IntSet
difference (IntSet m) (IntSet n) =
  IntSet (merge (\block x y -> bitmap block (x .&. complement y)) id (const Nil) m n)

-- | The same as 'difference'.
(\\) :: IntSet -> IntSet -> IntSet
(\\) = difference

-- | The elements of the first set that the second has.
intersection :: IntSet -> IntSet -> IntSet
intersection (IntSet m) (IntSet n) =
  IntSet (merge (\block x y -> bitmap block (x .&. y)) (const Nil) (const Nil) m n)

-- | Keeps the elements that pass a test.
filter :: (Key -> Bool) -> IntSet -> IntSet
filter f (IntSet m) = IntSet (mapLeaves (\block -> bitmap block . foldBits keep 0 block) m)
  where
    keep bits x = if f x then bits .|. bitOf x else bits

-- | The elements that pass a test, and those that fail.
partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition f s = let passed = filter f s in (passed, difference s passed)

-- | The elements below and above the given one.
split :: Key -> IntSet -> (IntSet, IntSet)
split x s = case splitMember x s of (below, _, above) -> (below, above)

-- | 'split', and whether the element was present.
splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember x s@(IntSet m) = case Map.split (blockOf x) m of
  (below, above) -> (with (bitOf x - 1) below, member x s, with (negate (2 * bitOf x)) above)
  where
    with mask side = IntSet side <> IntSet (bitmap (blockOf x) (bitsAround x s .&. mask))

-- | Cuts into ascending pieces in constant time.
splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet m) = fmap IntSet (Map.splitRoot m)

-- | The set of the results of a function.
map :: (Key -> Key) -> IntSet -> IntSet
map f = foldl' (\s x -> insert (f x) s) empty

-- | 'map' for a strictly increasing function.
mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic = map

-- | Folds the elements from the right.
foldr :: (Key -> b -> b) -> b -> IntSet -> b
{-# INLINE foldr #-}
foldr f z s = foldElements f z s

-- | Folds the elements from the left.
foldl :: (b -> Key -> b) -> b -> IntSet -> b
{-# INLINE foldl #-}
foldl f z (IntSet m) = foldlWithKey go z m
  where
    go rest !_ 0 = rest
    go rest block bits = let !x = highest block bits in f (go rest block (bits `xor` bitOf x)) x

-- | A strict 'foldr'.
foldr' :: (Key -> b -> b) -> b -> IntSet -> b
{-# INLINE foldr' #-}
foldr' f z (IntSet m) = foldrWithKey' go z m
  where
    go !_ 0 !rest = rest
    go block bits rest = let !x = highest block bits in go block (bits `xor` bitOf x) (f x rest)

-- | A strict 'foldl'.
foldl' :: (b -> Key -> b) -> b -> IntSet -> b
{-# INLINE foldl' #-}
foldl' f z (IntSet m) = foldlWithKey' (foldBits f) z m

foldBits :: (b -> Key -> b) -> b -> Key -> Word -> b
{-# INLINE foldBits #-}
foldBits f = go
  where
    go !z !_ 0 = z
    go z block bits = go (f z $! lowest block bits) block (bits .&. (bits - 1))

-- | The same as 'foldr'.
fold :: (Key -> b -> b) -> b -> IntSet -> b
fold = foldr

-- | The least element, if any.
lookupMin :: IntSet -> Maybe Key
lookupMin (IntSet m) = uncurry lowest <$> Map.lookupMin m

-- | The greatest element, if any.
lookupMax :: IntSet -> Maybe Key
lookupMax (IntSet m) = uncurry highest <$> Map.lookupMax m

-- | The least element, which must exist.
findMin :: IntSet -> Key
findMin = fromMaybe (error "findMin: empty set has no minimal element") . lookupMin

-- | The greatest element, which must exist.
findMax :: IntSet -> Key
findMax = fromMaybe (error "findMax: empty set has no maximal element") . lookupMax

-- | Removes the least element, if any.
deleteMin :: IntSet -> IntSet
deleteMin = maybe empty snd . minView

-- | Removes the greatest element, if any.
deleteMax :: IntSet -> IntSet
deleteMax = maybe empty snd . maxView

-- | Both 'findMin' and 'deleteMin'.
deleteFindMin :: IntSet -> (Key, IntSet)
deleteFindMin s = (findMin s, deleteMin s)

-- | Both 'findMax' and 'deleteMax'.
deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMax s = (findMax s, deleteMax s)

-- | The least element and the rest, if any.
minView :: IntSet -> Maybe (Key, IntSet)
minView s = fmap (\x -> (x, delete x s)) (lookupMin s)

-- | The greatest element and the rest, if any.
maxView :: IntSet -> Maybe (Key, IntSet)
maxView s = fmap (\x -> (x, delete x s)) (lookupMax s)

-- | The elements in ascending order.
toList :: IntSet -> [Key]
{-# INLINE toList #-}
toList s = build (\cons nil -> foldr cons nil s)

-- | The same as 'toList'.
elems :: IntSet -> [Key]
elems = elements

-- | The same as 'toList'.
toAscList :: IntSet -> [Key]
toAscList = elements

-- | The elements in descending order.
toDescList :: IntSet -> [Key]
toDescList = foldl (flip (:)) []

-- | The numbers from one bound to the other.
fromRange :: (Key, Key) -> IntSet
fromRange (low, high) = fromList [low .. high]

-- | The elements that only one of the sets has.
symmetricDifference :: IntSet -> IntSet -> IntSet
symmetricDifference (IntSet m) (IntSet n) =
  IntSet (merge (\block x y -> bitmap block (x `xor` y)) id id m n)

-- | The elements that pass a test, which none passes once a lesser one has failed.
takeWhileAntitone :: (Key -> Bool) -> IntSet -> IntSet
takeWhileAntitone f = fst . spanAntitone f

-- | What 'takeWhileAntitone' leaves.
dropWhileAntitone :: (Key -> Bool) -> IntSet -> IntSet
dropWhileAntitone f = snd . spanAntitone f

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
spanAntitone f (IntSet m) = go m
  where
    go (Branch _ l r)
      | f (findMin (IntSet r)) = case go r of (yes, no) -> (IntSet l <> yes, no)
      | otherwise = case go l of (yes, no) -> (yes, no <> IntSet r)
    go leaf = partition f (IntSet leaf)

-- | A picture of the tree.
showTree :: IntSet -> String
showTree = showTreeWith True False

-- | A picture of the tree, given whether it hangs and whether it is wide.
showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith hangs wide (IntSet m) = Map.drawLeaves label hangs wide m
  where
    label block bits = show (block * 64) ++ " + " ++ show (elements (IntSet (Leaf 0 bits)))
