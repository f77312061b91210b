-- Strict and lazy byte strings agree with lists, wherever they are sliced or chunked, and no chunk is
-- empty.
import Data.ByteString.Char8 qualified as S
import Data.ByteString.Lazy.Char8 qualified as L
import Data.Char
import Data.List
import Data.List.Split
import System.Random (mkStdGen, randomR, randomRs)

main :: IO ()
main = check strict >> check lazy

strict :: Int -> [(String, Bool)]
strict seed =
  [ ("length", fromIntegral (S.length s) == length xs && S.null s == null xs)
  , ("order", (compare s t, s == t) == (compare xs ys, xs == ys))
  , ("append", (s <> t) `models` (xs ++ ys) && S.concat [t, s, t] `models` concat [ys, xs, ys])
  , ("splitAt", S.splitAt n s `halves` splitAt i xs && (S.take n s, S.drop n s) `halves` splitAt i xs)
  , ("span", S.span (/= c) s `halves` span (/= c) xs && S.dropWhile (== c) s `models` dropWhile (== c) xs)
  , ("ends", fmap (fmap S.unpack) (S.uncons s) == uncons xs && S.cons c (S.snoc s c) `models` (c : xs ++ [c]))
  , ("index", map (S.index s) (take (length xs) [0 ..]) == xs)
  , ("map", S.map succ s `models` map succ xs && S.filter (> c) s `models` filter (> c) xs)
  , ("reverse", S.reverse s `models` reverse xs && S.intersperse c s `models` intersperse c xs)
  , ("folds", (S.foldr (:) [] s, S.foldl' (flip (:)) [] s, S.any (== c) s) == (xs, reverse xs, c `elem` xs))
  , ("scanl", S.scanl max c s `models` scanl max c xs)
  , ("mapAccumL", fmap S.unpack (S.mapAccumL (\a x -> (x, a)) c s) == mapAccumL (\a x -> (x, a)) c xs)
  , ("group", S.group s `pieces` group xs && S.inits s `pieces` inits xs && S.tails s `pieces` tails xs)
  , ("lines", S.lines s `pieces` lines xs && S.words s `pieces` words xs && S.unlines [s, t] `models` unlines [xs, ys])
  , ("affixes", (S.isPrefixOf u s, S.isSuffixOf u s) == (isPrefixOf needle xs, isSuffixOf needle xs))
  , ("stripPrefix", fmap S.unpack (S.stripPrefix u s) == stripPrefix needle xs)
  , ("zip", S.zip s t == zip xs ys && S.transpose [s, t, u] `pieces` transpose [xs, ys, needle])
  , ("split", S.split c s `pieces` (if null xs then [] else splitOn [c] xs))
  , ("elements", map fromIntegral (S.elemIndices c s) == elemIndices c xs && fromIntegral (S.count c s) == length (filter (== c) xs))
  , ("readInt", fmap (fmap S.unpack) (S.readInteger s) == number xs)
  , ("sort", S.sort s `models` sort xs)
  , ("breakSubstring", S.breakSubstring u s `halves` splitAt (length (head (splitOn needle xs))) xs)
  ]
  where
    (xs, ys, needle, c, i) = inputs seed
    (s, t, u, n) = (make xs, make ys, make needle, fromIntegral i)
    make = \list -> S.drop 2 (S.pack ("<<" ++ list))
    models packed list = S.unpack packed == list
    halves (a, b) (front, back) = a `models` front && b `models` back
    pieces packed lists = length packed == length lists && and (zipWith models packed lists)

lazy :: Int -> [(String, Bool)]
lazy seed =
  [ ("length", fromIntegral (L.length s) == length xs && L.null s == null xs)
  , ("order", (compare s t, s == t) == (compare xs ys, xs == ys))
  , ("append", (s <> t) `models` (xs ++ ys) && L.concat [t, s, t] `models` concat [ys, xs, ys])
  , ("splitAt", L.splitAt n s `halves` splitAt i xs && (L.take n s, L.drop n s) `halves` splitAt i xs)
  , ("span", L.span (/= c) s `halves` span (/= c) xs && L.dropWhile (== c) s `models` dropWhile (== c) xs)
  , ("ends", fmap (fmap L.unpack) (L.uncons s) == uncons xs && L.cons c (L.snoc s c) `models` (c : xs ++ [c]))
  , ("index", map (L.index s) (take (length xs) [0 ..]) == xs)
  , ("map", L.map succ s `models` map succ xs && L.filter (> c) s `models` filter (> c) xs)
  , ("reverse", L.reverse s `models` reverse xs && L.intersperse c s `models` intersperse c xs)
  , ("folds", (L.foldr (:) [] s, L.foldl' (flip (:)) [] s, L.any (== c) s) == (xs, reverse xs, c `elem` xs))
  , ("scanl", L.scanl max c s `models` scanl max c xs)
  , ("mapAccumL", fmap L.unpack (L.mapAccumL (\a x -> (x, a)) c s) == mapAccumL (\a x -> (x, a)) c xs)
  , ("group", L.group s `pieces` group xs && L.inits s `pieces` inits xs && L.tails s `pieces` tails xs)
  , ("lines", L.lines s `pieces` lines xs && L.words s `pieces` words xs && L.unlines [s, t] `models` unlines [xs, ys])
  , ("affixes", (L.isPrefixOf u s, L.isSuffixOf u s) == (isPrefixOf needle xs, isSuffixOf needle xs))
  , ("stripPrefix", fmap L.unpack (L.stripPrefix u s) == stripPrefix needle xs)
  , ("zip", L.zip s t == zip xs ys && L.transpose [s, t, u] `pieces` transpose [xs, ys, needle])
  , ("split", L.split c s `pieces` (if null xs then [] else splitOn [c] xs))
  , ("elements", map fromIntegral (L.elemIndices c s) == elemIndices c xs && fromIntegral (L.count c s) == length (filter (== c) xs))
  , ("readInt", fmap (fmap L.unpack) (L.readInteger s) == number xs)
  ]
  where
    (xs, ys, needle, c, i) = inputs seed
    (s, t, u, n) = (make xs, make ys, make needle, fromIntegral i)
    make = L.fromChunks . map S.pack . splitPlaces (randomRs (0, 6 :: Int) (mkStdGen seed))
    models packed list = L.unpack packed == list && not (any S.null (L.toChunks packed))
    halves (a, b) (front, back) = a `models` front && b `models` back
    pieces packed lists = length packed == length lists && and (zipWith models packed lists)

number :: String -> Maybe (Integer, String)
number text = case span isDigit (if sign < 0 then tail text else text) of
  ("", _) -> Nothing
  (digits, rest) -> Just (sign * read digits, rest)
  where
    sign = if take 1 text == "-" then -1 else 1

-- | Two strings, a short one to search for, a character and a count.
inputs :: Int -> (String, String, String, Char, Int)
inputs seed = (xs, take (seed `mod` 7) xs ++ string 1 9, 'a' : string 2 2, head (letters 3), count 4 24 - 2)
  where
    xs = string 0 40
    string salt longest = take (count salt longest) (letters salt)
    count salt highest = fst (randomR (0, highest) (mkStdGen (-10 * seed - salt)))
    letters salt = map ("aaa \n\233-079" !!) (randomRs (0, 9) (mkStdGen (10 * seed + salt)))

-- | Runs each property on the inputs that 200 seeds give, and names any seed that fails.
check :: (Int -> [(String, Bool)]) -> IO ()
check properties = do
  let results = [(name, seed, holds) | seed <- [1 .. 200], (name, holds) <- properties seed]
  mapM_ print [(name, seed) | (name, seed, False) <- results]
  putStrLn (show (length [() | (_, _, True) <- results]) ++ " checks passed")
