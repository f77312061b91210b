-- Finds the shortest prefix code for the words of a text, and checks that it decodes.
--
--     dictum run huffman.hs < huffman.stdin
import Data.List (insertBy, sortOn)
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Ord (comparing)

data Tree a = Leaf a | Branch (Tree a) (Tree a)

-- Joins the two rarest trees until one is left.
build :: Ord a => [a] -> Maybe (Tree a)
build items = combine (sortOn fst [(count, Leaf item) | (item, count) <- Map.toList counts])
  where
    counts = Map.fromListWith (+) [(item, 1 :: Int) | item <- items]
    combine ((m, a) : (n, b) : rest) = combine (insertBy (comparing fst) (m + n, Branch a b) rest)
    combine [(_, tree@Branch {})] = Just tree
    combine _ = Nothing

codes :: Ord a => Tree a -> Map a String
codes (Leaf item) = Map.singleton item ""
codes (Branch left right) = fmap ('0' :) (codes left) <> fmap ('1' :) (codes right)

decode :: Tree a -> String -> [a]
decode root = walk root
  where
    walk (Leaf item) bits = item : walk root bits
    walk (Branch left right) (bit : bits) = walk (if bit == '0' then left else right) bits
    walk _ [] = []

main :: IO ()
main = do
  text <- words <$> getContents
  case build text of
    Nothing -> putStrLn "A code needs at least two different words."
    Just tree -> do
      let table = codes tree
          bits = concatMap (table Map.!) text
      mapM_ (\(word, code) -> putStrLn (code ++ " " ++ word)) (sortOn snd (Map.toList table))
      putStrLn (show (length text) ++ " words in " ++ show (length bits) ++ " bits")
      putStrLn (unwords (decode tree bits))
