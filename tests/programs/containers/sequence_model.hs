-- Data.Sequence agrees with a list after any history of pushes, pops, splits and joins.
import Data.Foldable (toList)
import Data.List
import Data.Sequence (Seq (..), (><))
import Data.Sequence qualified as S
import System.Random

main :: IO ()
main = check properties

properties :: Int -> [(String, Bool)]
properties seed =
  [ ("history", all (uncurry models) history)
  , ("splitAt", let (l, r) = S.splitAt i s in l `models` take i xs && r `models` drop i xs)
  , ("update", S.update i 0 s `models` [if j == i then 0 else x | (j, x) <- numbered])
  , ("insertAt", S.insertAt i 0 s `models` (take i xs ++ 0 : drop i xs))
  , ("deleteAt", S.deleteAt i s `models` [x | (j, x) <- numbered, j /= i])
  , ("mapWithIndex", S.mapWithIndex (+) s `models` map (uncurry (+)) numbered)
  , ("replicate", S.replicate seed 1 `models` replicate seed 1)
  , ("reverse", S.reverse s `models` reverse xs)
  , ("sort", S.sort s `models` sort xs)
  , ("spans", S.dropWhileL even s `models` dropWhile even xs && S.dropWhileR even s `models` dropWhileEnd even xs)
  , ("search", S.findIndicesR even s == reverse (findIndices even xs))
  , ("folds", (foldl (flip (:)) [] s, sum s) == (reverse xs, sum xs))
  ]
  where
    history = scanl step (Empty, []) (take 60 (randomRs (0, 999) (mkStdGen seed)))
    (s, xs) = last history
    numbered = zip [0 ..] xs
    i = fst (randomR (-1, length xs + 1) (mkStdGen seed))

step :: (Seq Int, [Int]) -> Int -> (Seq Int, [Int])
step (s, xs) n = case (n `mod` 7, s) of
  (0, _ :<| rest) -> (rest, tail xs)
  (1, rest :|> _) -> (rest, init xs)
  (2, _) -> (n :<| s, n : xs)
  (3, _) -> (S.drop cut s >< S.take cut s, drop cut xs ++ take cut xs)
  (4, _) -> (s >< S.fromList extra, xs ++ extra)
  _ -> (s :|> n, xs ++ [n])
  where
    cut = n `mod` (length xs + 1)
    extra = [1 .. n `mod` 25]

-- | Indexing reads the cached sizes, so it checks them too.
models :: Seq Int -> [Int] -> Bool
models s xs = toList s == xs && map (S.index s) [0 .. length s - 1] == xs

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
