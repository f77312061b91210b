{-# LANGUAGE TypeFamilies #-}

-- | The 2-3 finger tree behind "Data.Sequence" (Hinze and Paterson, "Finger trees: a simple
-- general-purpose data structure"), measured by size.
--
-- The paper nests the type at each level. Here one type of 'Node' serves every level, which
-- spares each operation a dictionary; the nodes of a level all have the same depth.
module Dictum.Containers.FingerTree (
  Seq (..), Node (..), Digit (..), View (..), Split (..), size, pushFront, pushBack, popFront,
  popBack, splitTree, leafAt, changeLeaf, mapWithIndex, copies, fromList,
) where

import Control.Applicative
import Control.Monad (MonadPlus, ap)
import Control.Monad.Fix (MonadFix (..))
import Data.Foldable
import Data.Functor.Classes
import Data.String (IsString (..))
import Dictum.Containers.Notation
import Dictum.DeepSeq.Class
import GHC.IsList qualified as Exts

-- | A finite sequence. The middle of a tree is lazy, which the amortised bounds rely on.
data Seq a = Nil | Single !(Node a) | Deep !Int !(Digit a) (Seq a) !(Digit a)
  deriving (Functor, Traversable)

-- | One element, or a group with its size.
data Node a = Leaf a | Node2 !Int !(Node a) !(Node a) | Node3 !Int !(Node a) !(Node a) !(Node a)
  deriving (Functor, Foldable, Traversable)

-- | The nodes at one end of a level.
data Digit a
  = One !(Node a)
  | Two !(Node a) !(Node a)
  | Three !(Node a) !(Node a) !(Node a)
  | Four !(Node a) !(Node a) !(Node a) !(Node a)
  deriving (Functor, Foldable, Traversable)

-- | The node at one end, and the rest.
data View a = View !(Node a) !(Seq a) | NoView

-- | A node, with what precedes and follows it.
data Split a = Split !(Seq a) !(Node a) !(Seq a)

-- | The number of elements.
size :: Seq a -> Int
size Nil = 0
size (Single x) = weight x
size (Deep n _ _ _) = n

weight :: Node a -> Int
{-# INLINE weight #-}
weight (Leaf _) = 1
weight (Node2 n _ _) = n
weight (Node3 n _ _ _) = n

digitWeight :: Digit a -> Int
digitWeight (One a) = weight a
digitWeight (Two a b) = weight a + weight b
digitWeight (Three a b c) = weight a + weight b + weight c
digitWeight (Four a b c d) = weight a + weight b + weight c + weight d

node2 :: Node a -> Node a -> Node a
node2 a b = Node2 (weight a + weight b) a b

node3 :: Node a -> Node a -> Node a -> Node a
node3 a b c = Node3 (weight a + weight b + weight c) a b c

opened :: Node a -> Digit a
opened (Node2 _ a b) = Two a b
opened (Node3 _ a b c) = Three a b c
opened leaf = One leaf

nodes :: Digit a -> [Node a]
nodes (One a) = [a]
nodes (Two a b) = [a, b]
nodes (Three a b c) = [a, b, c]
nodes (Four a b c d) = [a, b, c, d]

fromNodes :: [Node a] -> Seq a
fromNodes = foldl' pushBack Nil

-- | Adds a node on the left.
pushFront :: Node a -> Seq a -> Seq a
pushFront !x Nil = Single x
pushFront x (Single a) = Deep (weight x + weight a) (One x) Nil (One a)
pushFront x (Deep n front middle back) = case front of
  One a -> Deep total (Two x a) middle back
  Two a b -> Deep total (Three x a b) middle back
  Three a b c -> Deep total (Four x a b c) middle back
  Four a b c d -> middle `seq` Deep total (Two x a) (pushFront (node3 b c d) middle) back
  where
    !total = n + weight x

-- | Adds a node on the right.
pushBack :: Seq a -> Node a -> Seq a
pushBack Nil !x = Single x
pushBack (Single a) x = Deep (weight a + weight x) (One a) Nil (One x)
pushBack (Deep n front middle back) x = case back of
  One a -> Deep total front middle (Two a x)
  Two a b -> Deep total front middle (Three a b x)
  Three a b c -> Deep total front middle (Four a b c x)
  Four a b c d -> middle `seq` Deep total front (pushBack middle (node3 a b c)) (Two d x)
  where
    !total = n + weight x

-- | Takes the leftmost node.
popFront :: Seq a -> View a
popFront Nil = NoView
popFront (Single a) = View a Nil
popFront (Deep n front middle back) = case front of
  One a -> View a (withoutFront (n - weight a) middle back)
  Two a b -> View a (Deep (n - weight a) (One b) middle back)
  Three a b c -> View a (Deep (n - weight a) (Two b c) middle back)
  Four a b c d -> View a (Deep (n - weight a) (Three b c d) middle back)

-- | Takes the rightmost node.
popBack :: Seq a -> View a
popBack Nil = NoView
popBack (Single a) = View a Nil
popBack (Deep n front middle back) = case back of
  One a -> View a (withoutBack (n - weight a) front middle)
  Two a b -> View b (Deep (n - weight b) front middle (One a))
  Three a b c -> View c (Deep (n - weight c) front middle (Two a b))
  Four a b c d -> View d (Deep (n - weight d) front middle (Three a b c))

withoutFront :: Int -> Seq a -> Digit a -> Seq a
withoutFront !n middle back = case popFront middle of
  View x rest -> Deep n (opened x) rest back
  NoView -> fromNodes (nodes back)

withoutBack :: Int -> Digit a -> Seq a -> Seq a
withoutBack !n front middle = case popBack middle of
  View x rest -> Deep n front rest (opened x)
  NoView -> fromNodes (nodes front)

appendAround :: Seq a -> [Node a] -> Seq a -> Seq a
appendAround Nil between t = foldr pushFront t between
appendAround s between Nil = foldl' pushBack s between
appendAround (Single x) between t = pushFront x (foldr pushFront t between)
appendAround s between (Single x) = pushBack (foldl' pushBack s between) x
appendAround (Deep m front left inner) between (Deep n inner' right back) =
  middle `seq` Deep (m + sum (map weight between) + n) front middle back
  where
    middle = appendAround left (grouped (nodes inner ++ between ++ nodes inner')) right
    grouped [a, b] = [node2 a b]
    grouped [a, b, c, d] = [node2 a b, node2 c d]
    grouped (a : b : c : rest) = node3 a b c : grouped rest
    grouped rest = rest

-- | Finds the node that holds a position, which must exist.
splitTree :: Int -> Seq a -> Split a
splitTree !i (Deep _ front middle back)
  | i < start, (before, x, after) <- splitDigit i front =
      Split (fromNodes before) x (prepend after middle back)
  | i < end, Split left group right <- splitTree (i - start) middle
  , (before, x, after) <- splitDigit (i - start - size left) (opened group) =
      Split (extend front left before) x (prepend after right back)
  | (before, x, after) <- splitDigit (i - end) back =
      Split (extend front middle before) x (fromNodes after)
  where
    start = digitWeight front
    end = start + size middle
splitTree _ (Single x) = Split Nil x Nil
splitTree _ Nil = errorWithoutStackTrace "Data.Sequence: split of an empty tree"

splitDigit :: Int -> Digit a -> ([Node a], Node a, [Node a])
splitDigit position = go position . nodes
  where
    go i (x : rest@(_ : _))
      | i >= weight x, (before, y, after) <- go (i - weight x) rest = (x : before, y, after)
    go _ xs = ([], head xs, tail xs)

prepend :: [Node a] -> Seq a -> Digit a -> Seq a
prepend [] middle back = withoutFront (size middle + digitWeight back) middle back
prepend xs middle back = foldr pushFront (deep (One (last xs)) middle back) (init xs)

extend :: Digit a -> Seq a -> [Node a] -> Seq a
extend front middle [] = withoutBack (digitWeight front + size middle) front middle
extend front middle (x : xs) = foldl' pushBack (deep front middle (One x)) xs

deep :: Digit a -> Seq a -> Digit a -> Seq a
deep front middle back = Deep (digitWeight front + size middle + digitWeight back) front middle back

-- | The leaf at a position, which must exist.
leafAt :: Int -> Seq a -> Node a
leafAt !i (Deep n front middle back)
  | i < start = inDigit i front
  | i < end = leafAt (i - start) middle
  | otherwise = inDigit (i - end) back
  where
    start = digitWeight front
    end = n - digitWeight back
leafAt i (Single x) = inNode i x
leafAt _ Nil = errorWithoutStackTrace "Data.Sequence: index into an empty tree"

inDigit :: Int -> Digit a -> Node a
inDigit !i (One a) = inNode i a
inDigit i (Two a b) = inTwo i a b
inDigit i (Three a b c) = if i < weight a then inNode i a else inTwo (i - weight a) b c
inDigit i (Four a b c d) =
  let n = weight a + weight b in if i < n then inTwo i a b else inTwo (i - n) c d

inNode :: Int -> Node a -> Node a
inNode !i (Node2 _ a b) = inTwo i a b
inNode i (Node3 _ a b c) = if i < weight a then inNode i a else inTwo (i - weight a) b c
inNode _ leaf = leaf

inTwo :: Int -> Node a -> Node a -> Node a
inTwo i a b = if i < weight a then inNode i a else inNode (i - weight a) b

-- | Replaces the leaf at a position, if there is one.
changeLeaf :: (a -> Node a) -> Int -> Seq a -> Seq a
changeLeaf f = tree
  where
    tree !_ Nil = Nil
    tree i (Single x) = Single (node i x)
    tree i (Deep n front middle back)
      | i < start = Deep n (digit i front) middle back
      | i < end, !changed <- tree (i - start) middle = Deep n front changed back
      | otherwise = Deep n front middle (digit (i - end) back)
      where
        start = digitWeight front
        end = n - digitWeight back
    digit = eachOfDigit negateStep node
    node i x | i < 0 || i >= weight x = x
    node _ (Leaf x) = f x
    node i (Node2 n a b) = Node2 n (node i a) (node (i - weight a) b)
    node i (Node3 n a b c) = Node3 n (node i a) (node (i - weight a) b) (node (i - n + weight c) c)
    negateStep i x = i - weight x

-- | Changes each node of a digit, given how a position moves past a node.
eachOfDigit :: (Int -> Node a -> Int) -> (Int -> Node a -> Node b) -> Int -> Digit a -> Digit b
{-# INLINE eachOfDigit #-}
eachOfDigit past f !i digit = case digit of
  One a -> One (f i a)
  Two a b -> Two (f i a) (f (i `past` a) b)
  Three a b c -> Three (f i a) (f (i `past` a) b) (f (i `past` a `past` b) c)
  Four a b c d ->
    Four (f i a) (f (i `past` a) b) (f (i `past` a `past` b) c) (f (i `past` a `past` b `past` c) d)

-- | 'fmap' that also passes each position.
mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = tree 0
  where
    tree !_ Nil = Nil
    tree i (Single x) = Single (node i x)
    tree i (Deep n front middle back) =
      Deep n (digit i front) (tree (i + digitWeight front) middle)
        (digit (i + n - digitWeight back) back)
    digit = eachOfDigit (\i x -> i + weight x) node
    node !i (Leaf x) = Leaf (f i x)
    node i (Node2 n a b) = Node2 n (node i a) (node (i + weight a) b)
    node i (Node3 n a b c) = Node3 n (node i a) (node (i + weight a) b) (node (i + n - weight c) c)

-- | A tree with so many copies of a node, all shared, in logarithmic time.
copies :: Int -> Node a -> Seq a
copies count !x
  | count <= 8 = fromNodes (replicate count x)
  | otherwise = case (count - 2) `quotRem` 3 of
      (groups, extra) ->
        deep (One x) (copies groups (node3 x x x)) ([One x, Two x x, Three x x x] !! extra)

-- | The sequence of a finite list's elements.
fromList :: [a] -> Seq a
fromList = foldl' (\s x -> pushBack s (Leaf x)) Nil

instance Foldable Seq where
  foldr _ z Nil = z
  foldr f z (Single x) = foldr f z x
  foldr f z (Deep _ front middle back) = foldr f (foldr f (foldr f z back) middle) front
  foldl f = foldNodesLeft node
    where
      node z (Leaf x) = f z x
      node z (Node2 _ a b) = node (node z a) b
      node z (Node3 _ a b c) = node (node (node z a) b) c
  foldl' f = tree
    where
      tree !z Nil = z
      tree z (Single x) = node z x
      tree z (Deep _ front middle back) = digit (tree (digit z front) middle) back
      digit !z = foldl' node z . nodes
      node !z (Leaf x) = f z x
      node z (Node2 _ a b) = node (node z a) b
      node z (Node3 _ a b c) = node (node (node z a) b) c
  length = size
  null Nil = True
  null _ = False
  sum = foldl' (+) 0
  product = foldl' (*) 1

foldNodesLeft :: (b -> Node a -> b) -> b -> Seq a -> b
foldNodesLeft _ z Nil = z
foldNodesLeft f z (Single x) = f z x
foldNodesLeft f z (Deep _ front middle back) =
  foldl f (foldNodesLeft f (foldl f z (nodes front)) middle) (nodes back)

instance Eq a => Eq (Seq a) where
  s == t = size s == size t && toList s == toList t

instance Ord a => Ord (Seq a) where
  compare s t = compare (toList s) (toList t)

instance Show a => Show (Seq a) where
  showsPrec precedence = showsFromList precedence . toList

instance Read a => Read (Seq a) where
  readsPrec = readsFromList fromList

instance Semigroup (Seq a) where
  s <> t = appendAround s [] t

instance Monoid (Seq a) where
  mempty = Nil

instance Applicative Seq where
  pure = Single . Leaf
  (<*>) = ap

instance Monad Seq where
  s >>= f = foldl' (\result x -> result <> f x) Nil s

instance MonadFail Seq where
  fail _ = Nil

instance Alternative Seq where
  empty = Nil
  (<|>) = (<>)

instance MonadPlus Seq

instance NFData a => NFData (Seq a) where
  rnf = rnfElements

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance Exts.IsList (Seq a) where
  type Item (Seq a) = a
  fromList = fromList
  toList = toList

instance Eq1 Seq where
  liftEq equal xs ys = liftEq equal (toList xs) (toList ys)

instance Ord1 Seq where
  liftCompare order xs ys = liftCompare order (toList xs) (toList ys)

instance Show1 Seq where
  liftShowsPrec _ several level = liftShowsFromList several level . toList

instance Read1 Seq where
  liftReadsPrec _ several = liftReadsFromList several fromList

instance MonadFix Seq where
  mfix f = fromList (mfix (toList . f))
