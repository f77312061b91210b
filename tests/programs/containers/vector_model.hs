-- Boxed and unboxed vectors agree with lists, also as slices of longer ones, and so do their mutable
-- forms and streams.
import Control.Monad (forM_)
import Data.Functor.Identity
import Data.List
import Data.Maybe
import Data.Vector qualified as B
import Data.Vector.Fusion.Stream.Monadic qualified as S
import Data.Vector.Generic qualified as V
import Data.Vector.Generic.Mutable qualified as M
import Data.Vector.Unboxed qualified as U
import System.Random

main :: IO ()
main = check (vectors B.fromList) >> check (vectors U.fromList) >> check streams

vectors :: (V.Vector v Int, V.Vector v (Int, Int)) => ([Int] -> v Int) -> Int -> [(String, Bool)]
vectors make seed =
  [ ("index", map (v V.!?) [-1 .. length xs] == Nothing : map Just xs ++ [Nothing])
  , ("order", (V.cmp v w, V.eq v w) == (compare xs ys, xs == ys))
  , ("append", V.concat [v, V.cons i w, V.snoc v i V.++ w] `models` concat [xs, i : ys, xs, i : ys])
  , ("splitAt", V.splitAt i v `halves` splitAt i xs)
  , ("span", V.span (< 5) v `halves` span (< 5) xs && V.partition even v `halves` partition even xs)
  , ("map", V.imap (*) (V.map succ v) `models` zipWith (*) [0 ..] (map succ xs))
  , ("filter", V.uniq (V.filter odd v) `models` map head (group (filter odd xs)))
  , ("mapMaybe", V.mapMaybe half v `models` mapMaybe half xs)
  , ("concatMap", V.concatMap (`V.replicate` i) v `models` concatMap (`replicate` i) xs)
  , ("zip", V.unzip (V.zip v w) `halves` unzip (zip xs ys) && V.zipWith (-) v w `models` zipWith (-) xs ys)
  , ("pipeline", V.sum (V.zipWith (*) (V.map succ v) (V.filter even w)) == sum (zipWith (*) (map succ xs) (filter even ys)))
  , ("folds", (V.foldr (:) [] v, V.foldl' (flip (:)) [] v, V.sum v) == (xs, reverse xs, sum xs))
  , ("extremes", null xs || (V.maximum v, Just (V.minIndex v)) == (maximum xs, elemIndex (minimum xs) xs))
  , ("search", V.findIndex (> 5) v == findIndex (> 5) xs && V.elemIndices 3 v `models` elemIndices 3 xs)
  , ("scans", V.scanl' (-) i v `models` scanl (-) i xs && V.postscanr (-) i v `models` init (scanr (-) i xs))
  , ("generate", V.enumFromStepN 3 2 i `models` take i [3, 5 ..] && V.iterateN i (* 2) 1 `models` take i (iterate (* 2) 1))
  , ("unfoldr", V.unfoldr uncons xs `models` xs && V.fromListN i xs `models` take i xs)
  , ("mapM", map V.toList (V.mapM (\x -> [x, 0]) (V.take 3 v)) == mapM (\x -> [x, 0]) (take 3 xs))
  , ("update", (v V.// entries) `models` [last (x : changes j) | (j, x) <- zip [0 ..] xs])
  , ("accum", V.accum (-) v entries `models` [foldl (-) x (changes j) | (j, x) <- zip [0 ..] xs])
  , ("backpermute", V.backpermute v (make (map fst entries)) `models` map ((xs !!) . fst) entries)
  , ("reverse", V.reverse v `models` reverse xs && V.modify M.reverse v `models` reverse xs)
  , ("write", V.modify (\m -> forM_ entries (uncurry (M.write m))) v `models` V.toList (v V.// entries))
  , ("move", null xs || V.modify (\m -> M.move (M.tail m) (M.init m)) v `models` (head xs : init xs))
  , ("grow", V.take (length xs) (V.create (V.thaw v >>= (`M.grow` 3))) `models` xs)
  , ("permute", V.modify (\m -> () <$ M.nextPermutation m) (V.take 4 v) `models` successor (take 4 xs))
  , ("unchanged", v `models` xs)
  ]
  where
    (xs, ys, i) = inputs seed
    (v, w) = (V.slice 2 (length xs) (make (7 : 7 : xs ++ [7])), make ys)
    entries = [(y * 7 `mod` length xs, y) | not (null xs), y <- ys]
    changes j = [y | (k, y) <- entries, k == j]
    models vector list = V.toList (vector `asTypeOf` v) == list && V.length vector == length list
    halves (a, b) (front, back) = a `models` front && b `models` back
    successor list = head (filter (> list) (sort (permutations list)) ++ [list])

streams :: Int -> [(String, Bool)]
streams seed =
  [ ("append", (S.cons i s S.++ S.snoc t i) `models` (i : xs ++ ys ++ [i]))
  , ("slice", S.take i s `models` take i xs && S.drop i s `models` drop i xs)
  , ("span", S.takeWhile (< 7) s `models` takeWhile (< 7) xs && S.dropWhile (< 7) s `models` dropWhile (< 7) xs)
  , ("zip", S.zipWith3 (,,) s t (S.indexed s) `models` zip3 xs ys (zip [0 ..] xs))
  , ("scans", S.scanl (-) i s `models` scanl (-) i xs && S.prescanl' (-) i s `models` init (scanl (-) i xs))
  , ("concatMap", S.concatMap (S.enumFromTo 5) s `models` concatMap (enumFromTo 5) xs)
  , ("uniq", S.uniq s `models` map head (group xs))
  , ("ends", null xs || S.init s `models` init xs && runIdentity (S.foldr1 (-) s) == foldr1 (-) xs)
  , ("queries", runIdentity ((,) <$> S.cmpBy compare s t <*> S.findIndex (> 5) s) == (compare xs ys, findIndex (> 5) xs))
  ]
  where
    (xs, ys, i) = inputs seed
    (s, t) = (skipping xs, skipping ys)
    skipping = S.filter (>= 0) . S.fromList . intersperse (-1)
    models :: Eq a => S.Stream Identity a -> [a] -> Bool
    models stream list = runIdentity (S.toList stream) == list

half :: Int -> Maybe Int
half x = if even x then Just (x `div` 2) else Nothing

inputs :: Int -> ([Int], [Int], Int)
inputs seed = (digits seed, digits (-seed), seed `mod` 23 - 2)
  where
    digits n = case randomR (0, 25) (mkStdGen n) of (count, g) -> take count (randomRs (0, 9) g)

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
