-- | Directed graphs and depth-first search (King and Launchbury, "Structuring depth-first search
-- algorithms in Haskell").
module Data.Graph (
  Tree (Node), Forest,
  Vertex, Table, Graph, Edge, Bounds, SCC (..), flattenSCC, flattenSCCs, stronglyConnComp,
  stronglyConnCompR, graphFromEdges, graphFromEdges', buildG, vertices, edges, outdegree,
  indegree, transposeG, dfs, dff, topSort, reverseTopSort, components, scc, reachable, path, bcc,
) where

import Control.Monad.ST (ST, runST)
import Data.Array
import Data.Array.ST (STUArray, newArray, readArray, writeArray)
import Data.List (sortOn)
import Data.Maybe (mapMaybe)
import Data.Tree (Forest, Tree (..), flatten)
import Dictum.DeepSeq.Class
import GHC.Generics (Generic)

-- | A vertex is a number.
type Vertex = Int

-- | A value for each vertex.
type Table a = Array Vertex a

-- | The successors of each vertex.
type Graph = Array Vertex [Vertex]

-- | An edge, from and to.
type Edge = (Vertex, Vertex)

-- | The first and last vertices.
type Bounds = (Vertex, Vertex)

-- | A strongly connected component: a vertex on no cycle, or vertices that all reach each other.
data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable, Generic)

instance NFData a => NFData (SCC a) where
  rnf = rnfElements

-- | The vertices of a component.
flattenSCC :: SCC vertex -> [vertex]
flattenSCC = foldr (:) []

-- | The vertices of many components.
flattenSCCs :: [SCC vertex] -> [vertex]
flattenSCCs = concatMap flattenSCC

-- | The components, each after those that it reaches.
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR

-- | 'stronglyConnComp' that keeps the keys and edges.
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR entries = map component (scc graph)
  where
    (graph, entryOf, _) = graphFromEdges entries
    component (Node v []) | v `notElem` graph ! v = AcyclicSCC (entryOf v)
    component tree = CyclicSCC (map entryOf (flatten tree))

-- | Numbers the keys in ascending order. Edges to unknown keys are left out.
graphFromEdges ::
  Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges entries =
  (fmap (\(_, _, targets) -> mapMaybe vertexOf targets) table, (table !), vertexOf)
  where
    table = listArray (0, length entries - 1) (sortOn keyOf entries)
    keyOf (_, key, _) = key
    vertexOf key = uncurry search (bounds table)
      where
        search low high
          | low > high = Nothing
          | otherwise = case compare key (keyOf (table ! middle)) of
              LT -> search low (middle - 1)
              EQ -> Just middle
              GT -> search (middle + 1) high
          where
            middle = (low + high) `div` 2

-- | 'graphFromEdges' without the search for keys.
graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' entries = let (graph, entryOf, _) = graphFromEdges entries in (graph, entryOf)

-- | The graph with these edges.
buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

-- | All vertices.
vertices :: Graph -> [Vertex]
vertices = indices

-- | All edges.
edges :: Graph -> [Edge]
edges graph = [(v, w) | (v, targets) <- assocs graph, w <- targets]

-- | How many edges leave each vertex.
outdegree :: Graph -> Array Vertex Int
outdegree = fmap length

-- | How many edges enter each vertex.
indegree :: Graph -> Array Vertex Int
indegree = outdegree . transposeG

-- | Reverses every edge.
transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (reversedEdges graph)

reversedEdges :: Graph -> [Edge]
reversedEdges graph = [(w, v) | (v, w) <- edges graph]

-- | The depth-first forest from these vertices, in order.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST (newArray (bounds graph) False >>= \seen -> explore graph seen roots)

explore :: Graph -> STUArray s Vertex Bool -> [Vertex] -> ST s (Forest Vertex)
explore _ _ [] = pure []
explore graph seen (v : rest) = do
  visited <- readArray seen v
  if visited
    then explore graph seen rest
    else do
      writeArray seen v True
      children <- explore graph seen (graph ! v)
      (Node v children :) <$> explore graph seen rest

-- | The depth-first forest of the whole graph.
dff :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)

-- | The vertices, each before those that it reaches.
topSort :: Graph -> [Vertex]
topSort = reverse . reverseTopSort

-- | The reverse of 'topSort'.
reverseTopSort :: Graph -> [Vertex]
reverseTopSort = foldr postorder [] . dff
  where
    postorder (Node v children) rest = foldr postorder (v : rest) children

-- | The parts that are connected when direction is ignored.
components :: Graph -> Forest Vertex
components graph = dff (buildG (bounds graph) (edges graph ++ reversedEdges graph))

-- | The strongly connected components, each after those that it reaches.
scc :: Graph -> Forest Vertex
scc graph = dfs graph (topSort (transposeG graph))

-- | The vertices that a vertex reaches, itself included.
reachable :: Graph -> Vertex -> [Vertex]
reachable graph v = concatMap flatten (dfs graph [v])

-- | Whether the first vertex reaches the second.
path :: Graph -> Vertex -> Vertex -> Bool
path graph v w = w `elem` reachable graph v

-- | The biconnected components of an undirected graph.
bcc :: Graph -> Forest [Vertex]
bcc graph =
  [Node (v : inside) hanging | Node v children <- forest,
    (_, inside, hanging) <- map visit children]
  where
    forest = dff graph
    order = array (bounds graph) (zip (concatMap flatten forest) [0 :: Int ..])
    -- The earliest vertex that a subtree touches, the part of it that stays in its parent's
    -- component, and the components that hang from that part.
    visit (Node v children) =
      (earliest, v : concat [inside | (low, inside, _) <- below, low < own], hanging)
      where
        own = order ! v
        below = map visit children
        earliest = minimum (own : map (order !) (graph ! v) ++ [low | (low, _, _) <- below])
        hanging =
          concat [if low < own then trees else [Node (v : inside) trees]
            | (low, inside, trees) <- below]
