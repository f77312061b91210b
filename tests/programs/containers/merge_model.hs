-- Merging by tactics agrees with sorted lists, and runs its effects in the order of the keys.
import Data.IntMap qualified as I
import Data.IntMap.Merge.Strict qualified as I
import Data.List
import Data.Map qualified as M
import Data.Map.Merge.Strict qualified as M
import System.Random

main :: IO ()
main = check properties

properties :: Int -> [(String, Bool)]
properties seed =
  [ ("Map", M.mergeA (M.traverseMaybeMissing left) (M.traverseMissing right) (M.zipWithMaybeAMatched both) m n == (keys, M.fromList merged))
  , ("IntMap", I.mergeA (I.traverseMaybeMissing left) (I.traverseMissing right) (I.zipWithMaybeAMatched both) i j == (keys, I.fromList merged))
  , ("valid", M.valid (M.merge (M.filterMissing (const even)) M.preserveMissing (M.zipWithMatched (const (+))) m n))
  , ("drop", I.merge I.preserveMissing I.dropMissing (I.zipWithMaybeMatched (\_ _ _ -> Nothing)) i j == i I.\\ j)
  ]
  where
    (xs, ys) = (entries seed, entries (-seed))
    (m, n, i, j) = (M.fromList xs, M.fromList ys, I.fromList xs, I.fromList ys)
    keys = sort (map fst xs `union` map fst ys)
    left k x = ([k], if even x then Just x else Nothing)
    right k y = ([k], negate y)
    both k x y = ([k], if x > y then Just (x - y) else Nothing)
    merged = [(k, z) | k <- keys, Just z <- [outcome k (lookup k xs) (lookup k ys)]]
    outcome k (Just x) y = snd (maybe (left k x) (both k x) y)
    outcome k Nothing y = snd . right k <$> y

entries :: Int -> [(Int, Int)]
entries seed = zip (nub (take (abs seed `mod` 30) (randomRs (0, 60) g))) (randomRs (0, 99) h)
  where
    (g, h) = split (mkStdGen seed)

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
