-- Merging 10 keys into a million, under an order chosen at run time, takes few comparisons.
{-# LANGUAGE LocalInstances #-}
import Control.Exception (evaluate)
import Control.Monad (forM_)
import Data.IORef
import Data.Map.Indexed qualified as IMap
import Data.Ord.Indexed
import System.Environment (getArgs)
import System.IO.Unsafe (unsafePerformIO)

main :: IO ()
main = do
  descending <- null <$> getArgs
  counter <- newIORef (0 :: Int)
  let direction = if descending then negate else id
      counted x y = unsafePerformIO (compare (direction x) (direction y) <$ modifyIORef' counter (+ 1))
  let instance @o OrdI o Int where
        compareI = counted
  large <- evaluate (IMap.fromDistinctAscList @o [(direction (2 * i), ()) | i <- [1 .. 1000000]])
  small <- evaluate (IMap.fromList @o [(direction (199999 * i), ()) | i <- [1 .. 10]])
  forM_ [(small, large), (large, small)] $ \(first, second) -> do
    writeIORef counter 0
    size <- evaluate (IMap.size (IMap.union first second))
    comparisons <- readIORef counter
    print (size, comparisons > 0, comparisons < 1000)
