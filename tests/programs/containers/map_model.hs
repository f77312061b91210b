-- Data.Map agrees with a sorted list, and its trees stay ordered and balanced.
import Data.Map.Merge.Strict
import Data.Map.Strict qualified as M
import Data.Function (on)
import Data.List
import Data.Maybe (listToMaybe)
import System.Random

main :: IO ()
main = check properties

properties :: Int -> [(String, Bool)]
properties seed =
  [ ("fromList", m `models` xs)
  , ("insert", M.insert k 0 m `models` normal (xs ++ [(k, 0)]))
  , ("insertWith", M.insertWith (-) k 7 m `models` normal (xs ++ [(k, maybe 7 (7 -) (lookup k xs))]))
  , ("delete", M.delete k m `models` without)
  , ("delete all", and (zipWith models (scanl (flip M.delete) m order) (scanl remove xs order)))
  , ("alter", M.alter (maybe (Just 1) (const Nothing)) k m `models` toggled)
  , ("adjust", M.adjust negate k m `models` [(j, if j == k then -x else x) | (j, x) <- xs])
  , ("lookup", (M.lookup k m, M.member k m) == (lookup k xs, k `elem` map fst xs))
  , ("lookupLT", M.lookupLT k m == listToMaybe (reverse below))
  , ("lookupGE", M.lookupGE k m == listToMaybe (drop (length below) xs))
  , ("union", M.union m n `models` normal (ys ++ xs))
  , ("unionWith", M.unionWith (-) m n `models` normal (xs ++ ys ++ shared))
  , ("merge", merge preserveMissing dropMissing (zipWithMatched (const (-))) m n `models` normal (xs ++ shared))
  , ("intersection", M.intersectionWith (-) m n `models` shared)
  , ("difference", M.difference m n `models` foldl remove xs (map fst ys))
  , ("disjoint", M.disjoint m n == null shared)
  , ("submap", M.isSubmapOf m n == all (`elem` ys) xs && M.isSubmapOf (M.filter even m) m)
  , ("split", let (l, r) = M.split k m in l `models` below && r `models` drop (length below) without)
  , ("filter", M.filter even m `models` filter (even . snd) xs)
  , ("partition", snd (M.partition even m) `models` filter (odd . snd) xs)
  , ("minView", fmap (fmap M.toList) (M.minViewWithKey m) == uncons xs)
  , ("maxView", fmap (fmap M.toDescList) (M.maxViewWithKey m) == uncons (reverse xs))
  , ("fromAscList", M.fromAscList xs `models` xs)
  , ("mapAccum", snd (M.mapAccum (\total x -> (total + x, total)) 0 m) `models` totals)
  , ("folds", (M.foldr (:) [] m, M.foldl' (flip (:)) [] m) == (map snd xs, reverse (map snd xs)))
  , ("index", M.lookupIndex k m == elemIndex k (map fst xs) && map (`M.elemAt` m) [0 .. M.size m - 1] == xs)
  , ("splitAt", let (l, r) = M.splitAt (seed `mod` 30) m in M.toList l ++ M.toList r == xs && M.valid l && M.valid r)
  ]
  where
    (first, second) = (entries seed, entries (-seed))
    (m, n) = (M.fromList first, M.fromList second)
    (xs, ys) = (normal first, normal second)
    order = map fst first
    k = head (map fst (take 1 (if even seed then first else second)) ++ [0])
    remove rest key = filter ((/= key) . fst) rest
    without = remove xs k
    toggled = if without == xs then normal ((k, 1) : xs) else without
    below = takeWhile (\(j, _) -> compare j k == LT) xs
    shared = [(j, x - y) | (j, x) <- xs, Just y <- [lookup j ys]]
    totals = zip (map fst xs) (scanl (+) 0 (map snd xs))
    normal = sortBy (compare `on` fst) . nubBy ((==) `on` fst) . reverse
    models tree list = M.valid tree && M.toList tree == list && M.size tree == length list

entries :: Int -> [(Int, Int)]
entries seed = take count (zip keys (randomRs (0, 99) values))
  where
    (count, g) = randomR (0, 60) (mkStdGen seed)
    (source, values) = split g
    keys = randomRs (-40, 40) source

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
