-- A `do` block may be level with the block round it, with no pragma.
import Control.Monad

main = do
  let pairs = do
      x <- [1, 2, 3]
      y <- "ab"
      return (x, y)
  print pairs
  when (length pairs > 5) $ do
  putStrLn "many"
  putStrLn "done"
