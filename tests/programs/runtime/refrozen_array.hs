-- An array that is thawed, written and frozen again is read afresh.
import Control.Monad.ST
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Mutable as M

bump :: U.Vector Int -> (Int, Int)
bump old = runST $ do
  let !before = U.unsafeIndex old 0
  cells <- U.unsafeThaw old
  M.unsafeWrite cells 0 (before + 1)
  new <- U.unsafeFreeze cells
  let !after = U.unsafeIndex new 0
  pure (before, after)
{-# NOINLINE bump #-}

main :: IO ()
main = print (bump (U.replicate 3 5))
