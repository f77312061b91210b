-- | Finite sets of ordered elements, on the balanced trees of "Data.Map".
--
-- Operations on one element take O(log n) time, and those on two sets O(m log(n/m + 1)).
module Data.Set (
  Set,
  empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList,
  fromDistinctDescList, powerSet, insert, delete, alterF, member, notMember, lookupLT, lookupLE,
  lookupGT, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint, union, unions,
  difference, (\\), intersection, cartesianProduct, disjointUnion, filter, partition,
  takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitMember, splitRoot, lookupIndex,
  findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, foldr, foldl, foldr',
  foldl', fold, lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin,
  deleteFindMax, minView, maxView, toList, elems, toAscList, toDescList, valid,
  symmetricDifference, showTree, showTreeWith,
) where

import Data.Foldable qualified as Foldable
import Data.List qualified as List
import Data.Maybe (fromMaybe)
import Dictum.Base (build)
import Dictum.Containers.Map.Query qualified as Map
import Dictum.Containers.SetType
import Dictum.Containers.Tree qualified as Tree
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

-- | The set with no elements.
empty :: Set a
empty = Set Tree.Tip

-- | The set with one element.
singleton :: a -> Set a
singleton x = Set (Tree.node x () Tree.Tip Tree.Tip)

-- | The set of a list's elements.
fromList :: Ord a => [a] -> Set a
fromList = fromElements

-- | 'fromList' in linear time, for an ascending list.
fromAscList :: Eq a => [a] -> Set a
fromAscList = fromDistinctAscList . fmap head . List.group

-- | 'fromList' in linear time, for a descending list.
fromDescList :: Eq a => [a] -> Set a
fromDescList = fromDistinctDescList . fmap head . List.group

-- | 'fromList' for a strictly ascending list.
fromDistinctAscList :: [a] -> Set a
fromDistinctAscList xs = Set (fst (Tree.fromRun (\_ _ -> True) [(x, ()) | x <- xs]))

-- | 'fromList' for a strictly descending list.
fromDistinctDescList :: [a] -> Set a
fromDistinctDescList = fromDistinctAscList . reverse

-- | The set of all subsets.
powerSet :: Set a -> Set (Set a)
powerSet s = fromDistinctAscList (empty : foldr extend [] s)
  where
    extend x later = [Set (Tree.join x () Tree.Tip m) | Set m <- empty : later] ++ later

-- | Adds an element, replacing any equal one.
insert :: Ord a => a -> Set a -> Set a
insert x (Set m) = Set (Tree.insertEntry x () m)

-- | Removes an element, if it is present.
delete :: Ord a => a -> Set a -> Set a
delete x (Set m) = Set (Map.delete x m)

-- | Lets an action decide whether an element is present.
alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x s
  | member x s = (\keep -> if keep then s else delete x s) <$> f True
  | otherwise = (\add -> if add then insert x s else s) <$> f False

-- | Whether the element is present.
member :: Ord a => a -> Set a -> Bool
member x (Set m) = Map.member x m

-- | Whether the element is absent.
notMember :: Ord a => a -> Set a -> Bool
notMember x s = not (member x s)

-- | The last element below the given one.
lookupLT :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set m) = element (Map.lookupLT x m)

-- | The last element at or below the given one.
lookupLE :: Ord a => a -> Set a -> Maybe a
lookupLE x (Set m) = element (Map.lookupLE x m)

-- | The first element above the given one.
lookupGT :: Ord a => a -> Set a -> Maybe a
lookupGT x (Set m) = element (Map.lookupGT x m)

-- | The first element at or above the given one.
lookupGE :: Ord a => a -> Set a -> Maybe a
lookupGE x (Set m) = element (Map.lookupGE x m)

element :: Maybe (a, ()) -> Maybe a
element = maybe Nothing (\(x, _) -> Just x)

-- | Whether there are no elements.
null :: Set a -> Bool
null (Set m) = Map.null m

-- | The number of elements.
size :: Set a -> Int
size (Set m) = Tree.size m

-- | Whether every element of the first set is in the second.
isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set m) (Set n) = Map.isSubmapOfBy (\_ _ -> True) m n

-- | Whether the first set is a subset of the second, and smaller.
isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
isProperSubsetOf s t = size s < size t && isSubsetOf s t

-- | Whether no element is in both.
disjoint :: Ord a => Set a -> Set a -> Bool
disjoint (Set m) (Set n) = Map.disjoint m n

-- | The elements of either set.
union :: Ord a => Set a -> Set a -> Set a
union = (<>)

-- | The 'union' of many sets.
unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union empty

-- | The elements of the first set that the second lacks.
difference :: Ord a => Set a -> Set a -> Set a
difference (Set m) (Set n) = Set (Map.difference m n)

-- | The same as 'difference'.
(\\) :: Ord a => Set a -> Set a -> Set a
(\\) = difference

-- | The elements of the first set that the second has.
intersection :: Ord a => Set a -> Set a -> Set a
intersection (Set m) (Set n) = Set (Map.intersection m n)

-- | All pairs with one element from each set.
cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct s t = fromDistinctAscList [(x, y) | x <- toList s, y <- toList t]

-- | The elements of both sets, marked with their side.
disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion (Set m) (Set n) =
  Set (Tree.append (Map.mapKeysMonotonic Left m) (Map.mapKeysMonotonic Right n))

-- | Keeps the elements that pass a test.
filter :: (a -> Bool) -> Set a -> Set a
filter f (Set m) = Set (Map.filterWithKey (\x _ -> f x) m)

-- | The elements that pass a test, and those that fail.
partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition f (Set m) = sets (Map.partitionWithKey (\x _ -> f x) m)

sets :: (Tree.Map a (), Tree.Map a ()) -> (Set a, Set a)
sets (m, n) = (Set m, Set n)

-- | The elements before a test turns false for good.
takeWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone f (Set m) = Set (Map.takeWhileAntitone f m)

-- | What 'takeWhileAntitone' leaves.
dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
dropWhileAntitone f (Set m) = Set (Map.dropWhileAntitone f m)

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone f (Set m) = sets (Map.spanAntitone f m)

-- | The elements below and above the given one.
split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set m) = sets (Map.split x m)

-- | 'split', and whether the element was present.
splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set m) = case Tree.splitTree x m of
  Tree.Split below at above -> (Set below, at == Just (), Set above)

-- | Cuts into ascending pieces in constant time.
splitRoot :: Set a -> [Set a]
splitRoot (Set m) = fmap Set (Map.splitRoot m)

-- | The position of an element, counted from zero.
lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set m) = Map.lookupIndex x m

-- | The position of an element that must be present.
findIndex :: Ord a => a -> Set a -> Int
findIndex x = fromMaybe (error "Set.findIndex: element is not in the set") . lookupIndex x

-- | The element at a position.
elemAt :: Int -> Set a -> a
elemAt i (Set m)
  | i < 0 || i >= Tree.size m = error "Set.elemAt: index out of range"
  | otherwise = fst (Map.elemAt i m)

-- | Removes the element at a position.
deleteAt :: Int -> Set a -> Set a
deleteAt i (Set m)
  | i < 0 || i >= Tree.size m = error "Set.deleteAt: index out of range"
  | otherwise = Set (Map.deleteAt i m)

-- | The first so many elements.
take :: Int -> Set a -> Set a
take i (Set m) = Set (Map.take i m)

-- | All but the first so many elements.
drop :: Int -> Set a -> Set a
drop i (Set m) = Set (Map.drop i m)

-- | Both 'take' and 'drop'.
splitAt :: Int -> Set a -> (Set a, Set a)
splitAt i s = (take i s, drop i s)

-- | The set of the results of a function.
map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . fmap f . toList

-- | 'map' in linear time, for a strictly increasing function.
mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set m) = Set (Map.mapKeysMonotonic f m)

-- | Folds the elements from the right.
foldr :: (a -> b -> b) -> b -> Set a -> b
{-# INLINE foldr #-}
foldr f z (Set m) = Tree.foldrWithKey (\x _ -> f x) z m

-- | Folds the elements from the left.
foldl :: (b -> a -> b) -> b -> Set a -> b
{-# INLINE foldl #-}
foldl f z (Set m) = Tree.foldlWithKey (\rest x _ -> f rest x) z m

-- | A strict 'foldr'.
foldr' :: (a -> b -> b) -> b -> Set a -> b
{-# INLINE foldr' #-}
foldr' f z (Set m) = Tree.foldrWithKey' (\x _ -> f x) z m

-- | A strict 'foldl'.
foldl' :: (b -> a -> b) -> b -> Set a -> b
{-# INLINE foldl' #-}
foldl' f z (Set m) = Tree.foldlWithKey' (\rest x _ -> f rest x) z m

-- | The same as 'foldr'.
fold :: (a -> b -> b) -> b -> Set a -> b
fold = foldr

-- | The least element, if any.
lookupMin :: Set a -> Maybe a
lookupMin (Set m) = element (Map.lookupMin m)

-- | The greatest element, if any.
lookupMax :: Set a -> Maybe a
lookupMax (Set m) = element (Map.lookupMax m)

-- | The least element, which must exist.
findMin :: Set a -> a
findMin = fromMaybe (error "Set.findMin: empty set has no minimal element") . lookupMin

-- | The greatest element, which must exist.
findMax :: Set a -> a
findMax = fromMaybe (error "Set.findMax: empty set has no maximal element") . lookupMax

-- | Removes the least element, if any.
deleteMin :: Set a -> Set a
deleteMin (Set m) = Set (Map.deleteMin m)

-- | Removes the greatest element, if any.
deleteMax :: Set a -> Set a
deleteMax (Set m) = Set (Map.deleteMax m)

-- | Both 'findMin' and 'deleteMin'.
deleteFindMin :: Set a -> (a, Set a)
deleteFindMin s = fromMaybe (findMin s, s) (minView s)

-- | Both 'findMax' and 'deleteMax'.
deleteFindMax :: Set a -> (a, Set a)
deleteFindMax s = fromMaybe (findMax s, s) (maxView s)

-- | The least element and the rest, if any.
minView :: Set a -> Maybe (a, Set a)
{-# INLINE minView #-}
minView (Set m) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.minViewWithKey m)

-- | The greatest element and the rest, if any.
maxView :: Set a -> Maybe (a, Set a)
{-# INLINE maxView #-}
maxView (Set m) = fmap (\((x, _), rest) -> (x, Set rest)) (Map.maxViewWithKey m)

-- | The elements in ascending order.
toList :: Set a -> [a]
{-# INLINE toList #-}
toList s = build (\cons nil -> foldr cons nil s)

-- | The same as 'toList'.
elems :: Set a -> [a]
elems s = toList s

-- | The same as 'toList'.
toAscList :: Set a -> [a]
toAscList s = toList s

-- | The elements in descending order.
toDescList :: Set a -> [a]
toDescList = foldl (flip (:)) []

-- | Whether the tree is ordered and balanced, and its sizes are right.
valid :: Ord a => Set a -> Bool
valid (Set m) = Map.valid m

-- | The elements that only one of the sets has.
symmetricDifference :: Ord a => Set a -> Set a -> Set a
symmetricDifference (Set m) (Set n) = Set (Map.symmetricDifference m n)

-- | A picture of the tree.
showTree :: Show a => Set a -> String
showTree = showTreeWith True False

-- | A picture of the tree, given whether it hangs and whether it is wide.
showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith hangs wide (Set m) = Map.showTreeWith (\x _ -> show x) hangs wide m
