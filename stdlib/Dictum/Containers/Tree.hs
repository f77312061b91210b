{-# LANGUAGE RoleAnnotations #-}
{-# LANGUAGE TypeFamilies #-}

-- | The one balanced tree behind "Data.Map", "Data.Set" and their indexed forms.
--
-- Trees are weight-balanced (Adams, "Efficient sets: a balancing act", with the parameters 3 and
-- 2 that Hirai and Yamamoto proved right). Operations on two trees are built from 'splitLookup'
-- and 'join' (Blelloch, Ferizovic and Sun, "Just join for parallel ordered sets"), so they take
-- O(m log(n/m + 1)) comparisons.
module Dictum.Containers.Tree (
  Map (..), Split (..), View (..), empty, size, node, outweighs, balance, join, append, joinMaybe,
  takeMin, takeMax, splitTree, insertEntry, union, unions, fromRun, fromEntries, foldrWithKey,
  foldlWithKey, foldrWithKey', foldlWithKey', foldMapWithKey, toList,
) where

import Control.Applicative (liftA2)
import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Data.List qualified as List
import Dictum.Base (build)
import Dictum.Containers.Notation
import Dictum.DeepSeq.Class
import GHC.IsList qualified as Exts

-- | A finite map from ordered keys to values. A node holds the size of its tree.
data Map k a = Node !Int !k a !(Map k a) !(Map k a) | Tip

type role Map nominal representational

-- | What lies below, at and above a key.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

-- | One entry and the rest of its tree.
data View k a = View !k a !(Map k a)

-- | The map with no entries.
empty :: Map k a
empty = Tip

-- | The number of entries.
size :: Map k a -> Int
{-# INLINE size #-}
size Tip = 0
size (Node n _ _ _ _) = n

-- | Puts an entry between two trees that are in balance.
node :: k -> a -> Map k a -> Map k a -> Map k a
{-# INLINE node #-}
node k x l r = Node (size l + size r + 1) k x l r

-- | Whether a tree of the first size is too large to be the sibling of one of the second.
outweighs :: Int -> Int -> Bool
{-# INLINE outweighs #-}
outweighs m n = m > 3 * n && m > 1

-- | Like 'node', for trees that are at most one step out of balance.
balance :: k -> a -> Map k a -> Map k a -> Map k a
{-# INLINE balance #-}
balance k x l r
  | size r `outweighs` size l = rotateLeft k x l r
  | size l `outweighs` size r = rotateRight k x l r
  | otherwise = node k x l r

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft !k x !l (Node _ rk rx inner outer) = case inner of
  Node n ik ix il ir | n >= 2 * size outer -> node ik ix (node k x l il) (node rk rx ir outer)
  _ -> node rk rx (node k x l inner) outer
rotateLeft k x l Tip = node k x l Tip

rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight !k x (Node _ lk lx outer inner) !r = case inner of
  Node n ik ix il ir | n >= 2 * size outer -> node ik ix (node lk lx outer il) (node k x ir r)
  _ -> node lk lx outer (node k x inner r)
rotateRight k x Tip r = node k x Tip r

-- | Like 'node', for trees of any sizes.
join :: k -> a -> Map k a -> Map k a -> Map k a
join !k x !l !r
  | Node n rk rx rl rr <- r, n `outweighs` size l = balance rk rx (join k x l rl) rr
  | Node n lk lx ll lr <- l, n `outweighs` size r = balance lk lx ll (join k x lr r)
  | otherwise = node k x l r

-- | Joins two trees with no entry between them.
append :: Map k a -> Map k a -> Map k a
append Tip r = r
append l Tip = l
append l@(Node m lk lx ll lr) r@(Node n rk rx rl rr)
  | m > n = case takeMax lk lx ll lr of View k x rest -> join k x rest r
  | otherwise = case takeMin rk rx rl rr of View k x rest -> join k x l rest

-- | 'join' if there is a value, or else 'append'.
joinMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
{-# INLINE joinMaybe #-}
joinMaybe k value l r = case value of
  Just x -> join k x l r
  Nothing -> append l r

-- | Takes the least entry from the node with these parts.
takeMin :: k -> a -> Map k a -> Map k a -> View k a
takeMin k x Tip r = View k x r
takeMin k x (Node _ lk lx ll lr) r = case takeMin lk lx ll lr of
  View j y l -> View j y (balance k x l r)

-- | Takes the greatest entry from the node with these parts.
takeMax :: k -> a -> Map k a -> Map k a -> View k a
takeMax k x l Tip = View k x l
takeMax k x l (Node _ rk rx rl rr) = case takeMax rk rx rl rr of
  View j y r -> View j y (balance k x l r)

-- | Cuts a tree at a key.
splitTree :: Ord k => k -> Map k a -> Split k a
splitTree !_ Tip = Split Tip Nothing Tip
splitTree k (Node _ j y l r) = case compare k j of
  LT -> case splitTree k l of Split below at above -> Split below at (join j y above r)
  GT -> case splitTree k r of Split below at above -> Split (join j y l below) at above
  EQ -> Split l (Just y) r

-- | Adds or replaces an entry, leaving the value unevaluated.
insertEntry :: Ord k => k -> a -> Map k a -> Map k a
insertEntry !k x Tip = Node 1 k x Tip Tip
insertEntry k x (Node n j y l r) = case compare k j of
  LT -> balance j y (insertEntry k x l) r
  GT -> balance j y l (insertEntry k x r)
  EQ -> Node n k x l r

-- | The entries of both maps; the first wins where both have a key.
union :: Ord k => Map k a -> Map k a -> Map k a
union Tip !n = n
union m Tip = m
union (Node 1 k x _ _) n = insertEntry k x n
union (Node _ k x l r) n = case splitTree k n of
  Split below _ above -> join k x (union l below) (union r above)

-- | The 'union' of many maps.
unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = Foldable.foldl' union Tip

-- | Perfect trees of growing sizes, each with the entry that follows it.
data Pending k a = Pending !(Map k a) !k a !(Pending k a) | Bottom

-- | Builds a tree in linear time for as long as each key follows the one before, and returns the
-- entries that are left.
fromRun :: (k -> k -> Bool) -> [(k, a)] -> (Map k a, [(k, a)])
{-# INLINE fromRun #-}
fromRun follows = go Bottom
  where
    go pending@(Pending _ j _ _) rest@((k, _) : _) | not (k `follows` j) =
      (finish Tip pending, rest)
    go !pending ((k, x) : rest) = go (push Tip k x pending) rest
    go pending [] = (finish Tip pending, [])

push :: Map k a -> k -> a -> Pending k a -> Pending k a
push !r k x (Pending l j y older) | size l == size r = push (node j y l r) k x older
push r k x pending = Pending r k x pending

finish :: Map k a -> Pending k a -> Map k a
finish !r Bottom = r
finish r (Pending l k x older) = finish (join k x l r) older

-- | Builds a tree from entries in any order, leaving the values unevaluated.
fromEntries :: Ord k => [(k, a)] -> Map k a
fromEntries entries = case fromRun (>) entries of
  (sorted, rest) -> List.foldl' (\m (k, x) -> insertEntry k x m) sorted rest

-- | Folds the entries from the right.
foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
{-# INLINE foldrWithKey #-}
foldrWithKey f = go
  where
    go z Tip = z
    go z (Node _ k x l r) = go (f k x (go z r)) l

-- | Folds the entries from the left.
foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
{-# INLINE foldlWithKey #-}
foldlWithKey f = go
  where
    go z Tip = z
    go z (Node _ k x l r) = go (f (go z l) k x) r

-- | A strict 'foldrWithKey'.
foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
{-# INLINE foldrWithKey' #-}
foldrWithKey' f = go
  where
    go !z Tip = z
    go z (Node _ k x l r) = let !right = go z r in go (f k x right) l

-- | A strict 'foldlWithKey'.
foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
{-# INLINE foldlWithKey' #-}
foldlWithKey' f = go
  where
    go !z Tip = z
    go z (Node _ k x l r) = let !left = go z l in go (f left k x) r

-- | Combines a summary of each entry, in order.
foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
{-# INLINE foldMapWithKey #-}
foldMapWithKey f = go
  where
    go Tip = mempty
    go (Node 1 k x _ _) = f k x
    go (Node _ k x l r) = go l <> (f k x <> go r)

-- | The entries in ascending order.
toList :: Map k a -> [(k, a)]
{-# INLINE toList #-}
toList m = build (\cons nil -> foldrWithKey (\k x -> cons (k, x)) nil m)

instance (Eq k, Eq a) => Eq (Map k a) where
  m == n = size m == size n && toList m == toList n

instance (Ord k, Ord a) => Ord (Map k a) where
  compare m n = compare (toList m) (toList n)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence = showsFromList precedence . toList

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec = readsFromList fromEntries

instance Ord k => Semigroup (Map k a) where
  (<>) = union

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat = unions

instance Functor (Map k) where
  fmap _ Tip = Tip
  fmap f (Node n k x l r) = Node n k (f x) (fmap f l) (fmap f r)

instance Foldable (Map k) where
  foldr f = foldrWithKey (const f)
  foldl f = foldlWithKey (\z _ -> f z)
  foldr' f = foldrWithKey' (const f)
  foldl' f = foldlWithKey' (\z _ -> f z)
  foldMap f = foldMapWithKey (const f)
  length = size
  null m = size m == 0
  sum = foldlWithKey' (\total _ x -> total + x) 0
  product = foldlWithKey' (\total _ x -> total * x) 1

instance Traversable (Map k) where
  traverse _ Tip = pure Tip
  traverse f (Node 1 k x _ _) = fmap (\y -> Node 1 k y Tip Tip) (f x)
  traverse f (Node n k x l r) = liftA2 (flip (Node n k)) (traverse f l) (f x) <*> traverse f r

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldlWithKey' (\_ k x -> rnf k `seq` rnf x) ()

instance Ord k => Exts.IsList (Map k a) where
  type Item (Map k a) = (k, a)
  fromList = fromEntries
  toList = toList

instance Eq2 Map where
  liftEq2 keys values m n = liftEq (liftEq2 keys values) (toList m) (toList n)

instance Ord2 Map where
  liftCompare2 keys values m n = liftCompare (liftCompare2 keys values) (toList m) (toList n)

instance Show2 Map where
  liftShowsPrec2 key keys value values level =
    liftShowsFromList (liftShowList2 key keys value values) level . toList

instance Eq k => Eq1 (Map k) where
  liftEq = liftEq2 (==)

instance Ord k => Ord1 (Map k) where
  liftCompare = liftCompare2 compare

instance Show k => Show1 (Map k) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadsPrec one several = liftReadsFromList (liftReadList one several) fromEntries
