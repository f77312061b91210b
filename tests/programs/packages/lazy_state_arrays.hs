import Control.Monad.ST.Lazy
import Data.Array.ST (STArray, getElems, newArray, readArray, writeArray)

counters :: ST s (STArray s Int Int)
counters = newArray (0, 2) 0

main = print (take 4 (runST (counters >>= count 0)))
  where
    count :: Int -> STArray s Int Int -> ST s [[Int]]
    count n array = do
      readArray array (n `mod` 3) >>= writeArray array (n `mod` 3) . (+ n)
      (:) <$> getElems array <*> count (n + 1) array
