-- | Trees in which a node has any number of children.
module Data.Tree (
  Tree (..), Forest, drawTree, drawForest, flatten, levels, foldTree, unfoldTree, unfoldForest,
  unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF, leaves,
) where

import Control.Monad (ap)
import Control.Monad.Fix (MonadFix (..), fix)
import Data.Functor.Classes
import Dictum.DeepSeq.Class
import GHC.Generics (Generic, Generic1)

-- | A label and its subtrees.
data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable, Generic, Generic1)

-- | A list of trees.
type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  (<*>) = ap

instance Monad Tree where
  Node x children >>= f = case f x of
    Node y own -> Node y (own ++ map (>>= f) children)

instance MonadFix Tree where
  mfix f = case fix (f . rootLabel) of
    Node x children -> Node x [mfix ((!! i) . subForest . f) | (i, _) <- zip [0 ..] children]

instance Eq1 Tree where
  liftEq equal (Node x xs) (Node y ys) = equal x y && liftEq (liftEq equal) xs ys

instance Ord1 Tree where
  liftCompare order (Node x xs) (Node y ys) = order x y <> liftCompare (liftCompare order) xs ys

instance Show1 Tree where
  liftShowsPrec one several level (Node x children) = showParen (level > 10) $
    showString "Node {rootLabel = " . one 0 x . showString ", subForest = "
      . liftShowList one several children . showString "}"

instance NFData a => NFData (Tree a) where
  rnf = rnfElements

-- | A picture of a tree, a line for each node.
drawTree :: Tree String -> String
drawTree = unlines . picture
  where
    picture (Node label children) = lines label ++ branches children
    branches [] = []
    branches [child] = hang "`- " "   " child
    branches (child : rest) = hang "+- " "|  " child ++ branches rest
    hang first others child = "|" : zipWith (++) (first : repeat others) (picture child)

-- | A picture of each tree.
drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree

-- | The labels in preorder.
flatten :: Tree a -> [a]
flatten = foldr (:) []

-- | The labels at each depth.
levels :: Tree a -> [[a]]
levels tree = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [tree]))

-- | Combines each label with the results for its subtrees.
foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node x children) = f x (map (foldTree f) children)

-- | Grows a tree from a seed.
unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree f seed = let (x, seeds) = f seed in Node x (unfoldForest f seeds)

-- | Grows a tree from each seed.
unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest = map . unfoldTree

-- | 'unfoldTree' with effects, depth first.
unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM f seed = f seed >>= \(x, seeds) -> Node x <$> unfoldForestM f seeds

-- | 'unfoldForest' with effects, depth first.
unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM = mapM . unfoldTreeM

-- | 'unfoldTree' with effects, breadth first.
unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF f seed = head <$> unfoldForestM_BF f [seed]

-- | 'unfoldForest' with effects, breadth first.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = pure []
unfoldForestM_BF f seeds = do
  level <- mapM f seeds
  adopt level <$> unfoldForestM_BF f (concatMap snd level)
  where
    adopt [] _ = []
    adopt ((x, own) : rest) trees = case splitAt (length own) trees of
      (children, others) -> Node x children : adopt rest others

-- | The labels of the nodes that have no children, from left to right.
leaves :: Tree a -> [a]
leaves tree = go tree []
  where
    go (Node x []) rest = x : rest
    go (Node _ children) rest = foldr go rest children
