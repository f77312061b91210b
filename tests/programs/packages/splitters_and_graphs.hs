-- Every combination of splitting strategies, and the searches of Data.Graph on random graphs.
import Control.Monad (forM_)
import Data.Graph
import Data.List (sort)
import Data.List.Split
import Data.Tree
import System.Random (mkStdGen, randomRs)

main :: IO ()
main = do
  forM_ [id, dropDelims, keepDelimsL, keepDelimsR] $ \placement ->
    forM_ [id, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks] $ \blanks ->
      print [split (blanks (placement (oneOf ":;"))) text | text <- ["", ":", ":a:;b;", "a::b"]]
  print (splitOn "" "abc", splitOn "aa" "baaab", linesBy (== ';') "a;;b;", divvy 2 3 [1 .. 9])
  print (take 2 (splitOn "," (cycle "ab,")), take 3 (head (splitOn "," (repeat 'x'))))
  forM_ [1 .. 4] $ \seed -> do
    let links = take 11 [(v, w) | [v, w] <- chunksOf 2 (randomRs (0, 8) (mkStdGen seed))]
        graph = buildG (0, 8) links
    print (topSort graph, map flatten (scc graph), map flatten (components graph), reachable graph 0)
    print (stronglyConnComp [(v, v, [w | (u, w) <- links, u == v]) | v <- [0 .. 8]])
    print (sort (map sort (concatMap flatten (bcc (buildG (0, 8) (links ++ [(w, v) | (v, w) <- links]))))))
  tree <- unfoldTreeM_BF (\n -> putStr (show n) >> pure (show n, [m | m <- [2 * n, 2 * n + 1], m < 7])) 1
  putStr ('\n' : drawTree tree)
