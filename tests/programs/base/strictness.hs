-- How much of its arguments each list function evaluates. An undefined part is shown as @_@.
import Control.Exception
import Control.Monad
import Data.Either
import Data.Foldable
import Data.List
import Data.Maybe
import Data.Ord
import System.IO.Unsafe

class Partial a where
  parts :: a -> String

partly :: Partial a => a -> String
partly x = unsafePerformIO (either hole parts <$> try (evaluate x))
  where hole e = const "_" (e :: SomeException)

instance Partial Int where parts = show
instance Partial Char where parts = show
instance Partial Bool where parts = take 1 . show
instance Partial Ordering where parts = show
instance Partial a => Partial (Maybe a) where parts = maybe "N" (('J' :) . partly)
instance (Partial a, Partial b) => Partial (a, b) where parts (a, b) = "(" ++ partly a ++ "," ++ partly b ++ ")"

instance Partial a => Partial [a] where
  parts [] = "."
  parts (x : xs) = "<" ++ partly x ++ ">" ++ partly xs

lists :: [[Int]]
lists = [undefined, [], [1], 1 : undefined, [2, 1], [undefined, 2], 1 : 1 : 2 : undefined, [2, undefined, 1]]

one :: Partial a => (String, [Int] -> a) -> IO ()
one (name, f) = putStrLn (unwords (name : map (take 60 . partly . f) lists))

two :: Partial a => (String, [Int] -> [Int] -> a) -> IO ()
two (name, f) = putStrLn (unwords (name : [partly (f xs ys) | xs <- take 5 lists, ys <- take 5 lists]))

counted :: Partial a => (String, Int -> [Int] -> a) -> IO ()
counted (name, f) = mapM_ (\n -> one (name, f n)) [0, 1, 2]

main :: IO ()
main = do
  mapM_ one
    [ ("init", init), ("reverse", reverse), ("filter", filter odd), ("takeWhile", takeWhile odd)
    , ("dropWhile", dropWhile odd), ("dropWhileEnd", dropWhileEnd even), ("intersperse", intersperse 0)
    , ("scanl", scanl (+) 0), ("scanl'", scanl' (+) 0), ("scanl1", scanl1 (+)), ("scanr", scanr const 0)
    , ("scanr1", scanr1 const), ("nub", nub), ("delete", delete 1), ("insert", insert 2), ("sort", sort)
    , ("sortOn", sortOn (const ())), ("sortBy", sortBy (comparing Down)), ("cycle", take 3 . cycle)
    , ("indices", findIndices odd), ("mapMaybe", mapMaybe Just), ("concatMap", concatMap (replicate 2))
    , ("intercalate", intercalate [0] . map pure), ("bind", (>>= \x -> [x, 0])) ]
  mapM_ one
    [ ("last", last), ("length", length), ("sum", sum), ("maximum", maximum), ("foldl", foldl (\_ x -> x) 0)
    , ("foldl'", foldl' (\_ x -> x) 0), ("foldr'", foldr' const 0), ("foldr1", foldr1 const)
    , ("foldl1", foldl1 (\_ x -> x)), ("maximumBy", maximumBy (\_ _ -> LT)), ("genericLength", genericLength) ]
  mapM_ one
    [ ("inits", inits), ("tails", tails), ("group", group), ("subsequences", subsequences)
    , ("permutations", permutations), ("transpose", \xs -> transpose [xs, [3, 4], xs])
    , ("sequence", mapM (\x -> [x, 0])), ("filterM", filterM (const [True, False])) ]
  mapM_ one
    [ ("span", span odd), ("break", break odd), ("partition", partition odd), ("unzip", unzip . map (\x -> (x, x)))
    , ("eithers", partitionEithers . map (\x -> if odd x then Left x else Right x)) ]
  mapM_ one [("mapAccumL", mapAccumL (\s x -> (s + x, s)) 0), ("mapAccumR", mapAccumR (\s x -> (x, s)) (0 :: Int))]
  let text = map (\n -> if n == (1 :: Int) then 'a' else '\n')
  mapM_ one [("lines", lines . text), ("words", words . text)]
  mapM_ one [("unlines", unlines . map show), ("unwords", unwords . map show), ("show", show), ("showString", show . text)]
  mapM_ counted [("take", take), ("drop", drop), ("genericTake", genericTake), ("genericDrop", genericDrop)]
  mapM_ counted [("splitAt", splitAt), ("genericSplitAt", genericSplitAt)]
  mapM_ two [("zipWith", zipWith const), ("union", union), ("intersect", intersect), ("difference", (\\)), ("ap", liftM2 const)]
  mapM_ two [("prefix", isPrefixOf), ("suffix", isSuffixOf), ("infix", isInfixOf), ("subsequence", isSubsequenceOf), ("equal", (==)), ("less", (<))]
  two ("stripPrefix", stripPrefix)
  two ("zip3", \xs ys -> zipWith3 (\a _ _ -> a) xs ys ys)
