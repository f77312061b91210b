-- | Finite sets whose order is named by the type @o@, which is every function's first type
-- argument.
--
-- These are the trees and algorithms of "Data.Set". Only sets with the same @o@ can be merged, so
-- 'union' never has to reinsert.
module Data.Set.Indexed (
  ISet,
  empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList,
  fromDistinctDescList, insert, delete, member, notMember, lookupLT, lookupLE, lookupGT, lookupGE,
  null, size, isSubsetOf, isProperSubsetOf, disjoint, union, difference, (\\), intersection,
  filter, partition, takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitMember,
  lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, foldr, foldl, foldr', foldl',
  lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax,
  minView, maxView, toList, elems, toAscList, toDescList, valid, unions, map,
) where

import Data.Coerce (coerce)
import Data.Foldable qualified as Foldable
import Data.Ord.Indexed
import Data.Set qualified as Set
import Dictum.Containers.Indexed
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

-- | The set with no elements.
empty :: forall o a. ISet o a
empty = coerce (Set.empty @(Key o a))

-- | The set with one element.
singleton :: forall o a. a -> ISet o a
singleton = coerce (Set.singleton @(Key o a))

-- | The set of a list's elements.
fromList :: forall o a. OrdI o a => [a] -> ISet o a
fromList = coerce (Set.fromList @(Key o a))

-- | 'fromList' in linear time, for an ascending list.
fromAscList :: forall o a. OrdI o a => [a] -> ISet o a
fromAscList = coerce (Set.fromAscList @(Key o a))

-- | 'fromList' in linear time, for a descending list.
fromDescList :: forall o a. OrdI o a => [a] -> ISet o a
fromDescList = coerce (Set.fromDescList @(Key o a))

-- | 'fromList' for a strictly ascending list.
fromDistinctAscList :: forall o a. [a] -> ISet o a
fromDistinctAscList = coerce (Set.fromDistinctAscList @(Key o a))

-- | 'fromList' for a strictly descending list.
fromDistinctDescList :: forall o a. [a] -> ISet o a
fromDistinctDescList = coerce (Set.fromDistinctDescList @(Key o a))

-- | Adds an element, replacing any equal one.
insert :: forall o a. OrdI o a => a -> ISet o a -> ISet o a
insert = coerce (Set.insert @(Key o a))

-- | Removes an element, if it is present.
delete :: forall o a. OrdI o a => a -> ISet o a -> ISet o a
delete = coerce (Set.delete @(Key o a))

-- | Whether the element is present.
member :: forall o a. OrdI o a => a -> ISet o a -> Bool
member = coerce (Set.member @(Key o a))

-- | Whether the element is absent.
notMember :: forall o a. OrdI o a => a -> ISet o a -> Bool
notMember = coerce (Set.notMember @(Key o a))

-- | The last element below the given one.
lookupLT :: forall o a. OrdI o a => a -> ISet o a -> Maybe a
lookupLT = coerce (Set.lookupLT @(Key o a))

-- | The last element at or below the given one.
lookupLE :: forall o a. OrdI o a => a -> ISet o a -> Maybe a
lookupLE = coerce (Set.lookupLE @(Key o a))

-- | The first element above the given one.
lookupGT :: forall o a. OrdI o a => a -> ISet o a -> Maybe a
lookupGT = coerce (Set.lookupGT @(Key o a))

-- | The first element at or above the given one.
lookupGE :: forall o a. OrdI o a => a -> ISet o a -> Maybe a
lookupGE = coerce (Set.lookupGE @(Key o a))

-- | Whether there are no elements.
null :: forall o a. ISet o a -> Bool
null = coerce (Set.null @(Key o a))

-- | The number of elements.
size :: forall o a. ISet o a -> Int
size = coerce (Set.size @(Key o a))

-- | Whether every element of the first set is in the second.
isSubsetOf :: forall o a. OrdI o a => ISet o a -> ISet o a -> Bool
isSubsetOf = coerce (Set.isSubsetOf @(Key o a))

-- | Whether the first set is a subset of the second, and smaller.
isProperSubsetOf :: forall o a. OrdI o a => ISet o a -> ISet o a -> Bool
isProperSubsetOf = coerce (Set.isProperSubsetOf @(Key o a))

-- | Whether no element is in both.
disjoint :: forall o a. OrdI o a => ISet o a -> ISet o a -> Bool
disjoint = coerce (Set.disjoint @(Key o a))

-- | The elements of either set.
union :: forall o a. OrdI o a => ISet o a -> ISet o a -> ISet o a
union = coerce (Set.union @(Key o a))

-- | The elements of the first set that the second lacks.
difference :: forall o a. OrdI o a => ISet o a -> ISet o a -> ISet o a
difference = coerce (Set.difference @(Key o a))

-- | The same as 'difference'.
(\\) :: forall o a. OrdI o a => ISet o a -> ISet o a -> ISet o a
(\\) = coerce ((Set.\\) @(Key o a))

-- | The elements of the first set that the second has.
intersection :: forall o a. OrdI o a => ISet o a -> ISet o a -> ISet o a
intersection = coerce (Set.intersection @(Key o a))

-- | Keeps the elements that pass a test.
filter :: forall o a. (a -> Bool) -> ISet o a -> ISet o a
filter = coerce (Set.filter @(Key o a))

-- | The elements that pass a test, and those that fail.
partition :: forall o a. (a -> Bool) -> ISet o a -> (ISet o a, ISet o a)
partition = coerce (Set.partition @(Key o a))

-- | The elements before a test turns false for good.
takeWhileAntitone :: forall o a. (a -> Bool) -> ISet o a -> ISet o a
takeWhileAntitone = coerce (Set.takeWhileAntitone @(Key o a))

-- | What 'takeWhileAntitone' leaves.
dropWhileAntitone :: forall o a. (a -> Bool) -> ISet o a -> ISet o a
dropWhileAntitone = coerce (Set.dropWhileAntitone @(Key o a))

-- | Both 'takeWhileAntitone' and 'dropWhileAntitone'.
spanAntitone :: forall o a. (a -> Bool) -> ISet o a -> (ISet o a, ISet o a)
spanAntitone = coerce (Set.spanAntitone @(Key o a))

-- | The elements below and above the given one.
split :: forall o a. OrdI o a => a -> ISet o a -> (ISet o a, ISet o a)
split = coerce (Set.split @(Key o a))

-- | 'split', and whether the element was present.
splitMember :: forall o a. OrdI o a => a -> ISet o a -> (ISet o a, Bool, ISet o a)
splitMember = coerce (Set.splitMember @(Key o a))

-- | The position of an element, counted from zero.
lookupIndex :: forall o a. OrdI o a => a -> ISet o a -> Maybe Int
lookupIndex = coerce (Set.lookupIndex @(Key o a))

-- | The position of an element that must be present.
findIndex :: forall o a. OrdI o a => a -> ISet o a -> Int
findIndex = coerce (Set.findIndex @(Key o a))

-- | The element at a position.
elemAt :: forall o a. Int -> ISet o a -> a
elemAt = coerce (Set.elemAt @(Key o a))

-- | Removes the element at a position.
deleteAt :: forall o a. Int -> ISet o a -> ISet o a
deleteAt = coerce (Set.deleteAt @(Key o a))

-- | The first so many elements.
take :: forall o a. Int -> ISet o a -> ISet o a
take = coerce (Set.take @(Key o a))

-- | All but the first so many elements.
drop :: forall o a. Int -> ISet o a -> ISet o a
drop = coerce (Set.drop @(Key o a))

-- | Both 'take' and 'drop'.
splitAt :: forall o a. Int -> ISet o a -> (ISet o a, ISet o a)
splitAt = coerce (Set.splitAt @(Key o a))

-- | Folds the elements from the right.
foldr :: forall o a b. (a -> b -> b) -> b -> ISet o a -> b
foldr = coerce (Set.foldr @(Key o a) @b)

-- | Folds the elements from the left.
foldl :: forall o b a. (b -> a -> b) -> b -> ISet o a -> b
foldl = coerce (Set.foldl @b @(Key o a))

-- | A strict 'foldr'.
foldr' :: forall o a b. (a -> b -> b) -> b -> ISet o a -> b
foldr' = coerce (Set.foldr' @(Key o a) @b)

-- | A strict 'foldl'.
foldl' :: forall o b a. (b -> a -> b) -> b -> ISet o a -> b
foldl' = coerce (Set.foldl' @b @(Key o a))

-- | The least element, if any.
lookupMin :: forall o a. ISet o a -> Maybe a
lookupMin = coerce (Set.lookupMin @(Key o a))

-- | The greatest element, if any.
lookupMax :: forall o a. ISet o a -> Maybe a
lookupMax = coerce (Set.lookupMax @(Key o a))

-- | The least element, which must exist.
findMin :: forall o a. ISet o a -> a
findMin = coerce (Set.findMin @(Key o a))

-- | The greatest element, which must exist.
findMax :: forall o a. ISet o a -> a
findMax = coerce (Set.findMax @(Key o a))

-- | Removes the least element, if any.
deleteMin :: forall o a. ISet o a -> ISet o a
deleteMin = coerce (Set.deleteMin @(Key o a))

-- | Removes the greatest element, if any.
deleteMax :: forall o a. ISet o a -> ISet o a
deleteMax = coerce (Set.deleteMax @(Key o a))

-- | Both 'findMin' and 'deleteMin'.
deleteFindMin :: forall o a. ISet o a -> (a, ISet o a)
deleteFindMin = coerce (Set.deleteFindMin @(Key o a))

-- | Both 'findMax' and 'deleteMax'.
deleteFindMax :: forall o a. ISet o a -> (a, ISet o a)
deleteFindMax = coerce (Set.deleteFindMax @(Key o a))

-- | The least element and the rest, if any.
minView :: forall o a. ISet o a -> Maybe (a, ISet o a)
minView = coerce (Set.minView @(Key o a))

-- | The greatest element and the rest, if any.
maxView :: forall o a. ISet o a -> Maybe (a, ISet o a)
maxView = coerce (Set.maxView @(Key o a))

-- | The elements in ascending order.
toList :: forall o a. ISet o a -> [a]
toList = coerce (Set.toList @(Key o a))

-- | The same as 'toList'.
elems :: forall o a. ISet o a -> [a]
elems = coerce (Set.elems @(Key o a))

-- | The same as 'toList'.
toAscList :: forall o a. ISet o a -> [a]
toAscList = coerce (Set.toAscList @(Key o a))

-- | The elements in descending order.
toDescList :: forall o a. ISet o a -> [a]
toDescList = coerce (Set.toDescList @(Key o a))

-- | Whether the tree is ordered and balanced, and its sizes are right.
valid :: forall o a. OrdI o a => ISet o a -> Bool
valid = coerce (Set.valid @(Key o a))

-- | The 'union' of many sets.
unions :: forall o a f. (Foldable f, OrdI o a) => f (ISet o a) -> ISet o a
unions = Foldable.foldl' union empty

-- | The set of the results of a function, in the order @o@.
map :: forall o b p a. OrdI o b => (a -> b) -> ISet p a -> ISet o b
map f = fromList . fmap f . toList
