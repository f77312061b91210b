-- Data.Set agrees with a sorted list, and keeps its invariants.
import Data.List
import Data.Maybe (listToMaybe)
import Data.Set qualified as S
import System.Random

main :: IO ()
main = check properties

properties :: Int -> [(String, Bool)]
properties seed =
  [ ("fromList", s `models` xs)
  , ("insert", S.insert x s `models` normal (x : xs))
  , ("delete", and (zipWith models (scanl (flip S.delete) s first) (scanl (flip delete) xs first)))
  , ("member", S.member x s == elem x xs)
  , ("union", S.union s t `models` normal (xs ++ ys))
  , ("intersection", S.intersection s t `models` intersect xs ys)
  , ("difference", S.difference s t `models` (xs \\ ys))
  , ("subset", S.isSubsetOf s t == all (`elem` ys) xs && S.isSubsetOf (S.filter odd s) s)
  , ("split", let (l, r) = S.split x s in l `models` filter (< x) xs && r `models` filter (> x) xs)
  , ("below", (S.lookupLT x s, S.lookupLE x s) == (find (< x) (reverse xs), find (<= x) (reverse xs)))
  , ("above", (S.lookupGT x s, S.lookupGE x s) == (find (> x) xs, find (>= x) xs))
  , ("partition", snd (S.partition even s) `models` filter odd xs)
  , ("map", S.map (`div` 3) s `models` normal (map (`div` 3) xs))
  , ("views", unfoldr S.minView s == xs && unfoldr S.maxView s == reverse xs)
  , ("folds", (S.foldr' (:) [] s, S.foldl' (flip (:)) [] s, S.toDescList s) == (xs, reverse xs, reverse xs))
  , ("order", compare s t == compare xs ys)
  ]
  where
    (first, second) = (elements seed, elements (-seed))
    (s, t) = (S.fromList first, S.fromList second)
    (xs, ys) = (normal first, normal second)
    x = maybe 63 id (listToMaybe (if even seed then first else second))
    normal = sort . nub
    models set list = S.valid set && S.toList set == list && S.size set == length list

elements :: Int -> [Int]
elements seed = take count [x * [1, 7, 2 ^ 57] !! (abs seed `mod` 3) | x <- randomRs (-130, 130) g]
  where
    (count, g) = randomR (0, 80) (mkStdGen seed)

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
