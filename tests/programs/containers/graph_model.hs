-- Data.Graph agrees with a list of edges and its closure, and Data.Tree with a list of paths.
import Data.Array
import Data.Foldable (toList)
import Data.Functor.Identity
import Data.Graph
import Data.List
import Data.Tree (flatten, foldTree, levels, rootLabel, subForest, unfoldTree, unfoldTreeM, unfoldTreeM_BF)
import System.Random

main :: IO ()
main = check graphs >> check trees

graphs :: Int -> [(String, Bool)]
graphs seed =
  [ ("edges", sort (edges g) == sort es && sort (edges (transposeG g)) == sort (flipped es))
  , ("degrees", and [(outdegree g ! v, indegree g ! v) == (degree es v, degree (flipped es) v) | v <- vs])
  , ("reachable", and [sort (reachable g v) == closure es v | v <- vs])
  , ("path", and [path g 0 w == leads 0 w | w <- vs])
  , ("dff", sort (concatMap flatten (dff g)) == vs && all (`elem` es) (concatMap branches (dff g)))
  , ("components", classes (components g) == nub (map (closure (es ++ flipped es)) vs))
  , ("scc", classes (scc g) == nub [[w | w <- vs, leads v w, leads w v] | v <- vs])
  , ("scc order", and [not (leads (rootLabel a) (rootLabel b)) | a : later <- tails (scc g), b <- later])
  , ("cycles", sort [v | AcyclicSCC v <- named] == [v | v <- vs, and [not (leads w v) | (u, w) <- es, u == v]])
  , ("topSort", let order = topSort (buildG (0, n) forward) in and [elemIndex v order < elemIndex w order | (v, w) <- forward])
  , ("bcc", and [length (filter (\block -> v `elem` block && w `elem` block) blocks) == 1 | (v, w) <- forward])
  ]
  where
    n = seed `mod` 9
    vs = [0 .. n]
    es = take (seed `mod` 14) (zip (randomRs (0, n) (mkStdGen seed)) (randomRs (0, n) (mkStdGen (-seed))))
    g = buildG (0, n) es
    named = stronglyConnComp [(v, v, [w | (u, w) <- es, u == v]) | v <- vs]
    blocks = concatMap flatten (bcc (buildG (0, n) (es ++ flipped es)))
    forward = filter (uncurry (<)) es
    flipped list = [(w, v) | (v, w) <- list]
    degree list v = length (filter ((== v) . fst) list)
    closure list v = sort (iterate (\seen -> seen `union` [w | (u, w) <- list, u `elem` seen]) [v] !! n)
    leads v w = w `elem` closure es v
    classes = sort . map (sort . flatten)
    branches (Node v children) = [(v, rootLabel child) | child <- children] ++ concatMap branches children

trees :: Int -> [(String, Bool)]
trees seed =
  [ ("preorder", flatten tree == paths && toList tree == paths && paths == sort paths)
  , ("levels", levels tree == groupBy (\a b -> length a == length b) (sortOn length paths))
  , ("foldTree", foldTree (\_ sizes -> 1 + sum sizes) tree == length paths)
  , ("traverse", traverse (\p -> ([p], length p)) tree == (paths, fmap length tree))
  , ("depth first", unfoldTreeM (\p -> ([p], grow p)) [] == (paths, tree))
  , ("breadth first", runIdentity (unfoldTreeM_BF (pure . grow) []) == tree)
  , ("bind", sort (flatten (tree >>= \p -> Node p [Node p []])) == sort (paths ++ paths))
  , ("read", read (show (subForest tree)) == subForest tree)
  ]
  where
    grow p = (p, [p ++ [i] | i <- [1 .. fst (randomR (0, 4 - length p) (mkStdGen (foldl (\a x -> 5 * a + x) seed p)))]])
    tree = unfoldTree grow []
    paths = let from p = p : concatMap from (snd (grow p)) in from []

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
