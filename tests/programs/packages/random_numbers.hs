-- A seed gives the same numbers as the random package does, at every type.
import Data.Int
import Data.List (unfoldr)
import Data.Word
import System.Random

sample :: (Random a, Show a) => [(a, a)] -> IO ()
sample ranges = print (take 3 (randoms g) `asTypeOf` map fst ranges, [take 5 (randomRs range g) | range <- ranges])
  where
    g = mkStdGen 2024

main :: IO ()
main = do
  print (mkStdGen 42, split (mkStdGen (-1)), fst (genByteString 11 (mkStdGen 1)))
  print [fst (randomR (1, 6 :: Int) g) | g <- take 8 (unfoldr (Just . split) (mkStdGen 7))]
  sample @Int [(1, 6), (10, -10), (3, 3), (minBound, maxBound)]
  sample @Word [(0, 1000)]
  sample @Int8 [(-100, 100)]
  sample @Int16 [(-5, 5000)]
  sample @Int32 [(-5, 5), (minBound, maxBound)]
  sample @Int64 [(-5, 5)]
  sample @Word8 [(0, 255), (9, 1)]
  sample @Word16 [(1, 1000)]
  sample @Word32 [(1, 3000000000), (0, maxBound)]
  sample @Word64 [(1, 100)]
  sample @Integer [(1, 100), (0, 2 ^ 64), (-10 ^ 40, 10 ^ 40)]
  sample @Char [('a', 'z')]
  sample @Bool [(False, True), (True, True)]
  sample @Double [(0, 1), (5, -5)]
  sample @Float [(1, 2)]
  sample @(Int, Bool) [((0, False), (9, True))]
  setStdGen (mkStdGen 3)
  newStdGen >>= print
  mapM randomRIO [(1, 100 :: Int), (1, 100)] >>= print
