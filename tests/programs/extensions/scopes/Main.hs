-- Names that reach their uses by unusual routes.
{-# LANGUAGE DuplicateRecordFields, NamedFieldPuns, ParallelListComp, PatternSynonyms #-}
{-# LANGUAGE RecordWildCards, RecursiveDo, TupleSections, TypeFamilies, ViewPatterns #-}

import Data.List (foldl')
import Shapes (Box (..), Disc (..), Store (Yes), first, pattern Pair, (<+>))
import qualified Shapes as S

instance S.Stored () where
  data Store () = Nowhere deriving Show
  store () = Nowhere

Box {depth = topDepth} = Square 3

grow :: Disc -> Disc
grow disc = disc {size = 9}

volume :: Box -> Int
volume Box {..} = size * depth

ring :: Int -> Disc
ring size = let hole = True in Disc {..}

applied :: (Int -> Int) -> Int -> Int
applied f (f -> result) = result

cycles :: IO ([Int], String)
cycles = mdo
  putStrLn "before the knot"
  odds <- pure (1 : evens)
  let describe x = show x
  putStrLn (describe 'x' ++ describe True)
  evens <- pure (2 : odds)
  pure (take 3 evens, show (head odds))

main :: IO ()
main = do
  print (topDepth, grow (ring 1), (ring 2) {size = 3, hole = False}, volume (Square 4))
  print (first "ab", S.second (Pair 'c' 'd'), S.store (), [Yes], 10 <+> 4 <+> 3, applied (+ 1) 1)
  let Box {..} = Square 5
      a ## b = a - b
      infixr 4 ##
  print (size ## 2 ## depth, foldl' (-) 0 [1, 2 :: Int], map (size + 1,,) "a" <*> [()])
  print [(x, y, z) | x <- [1 :: Int ..], let shown v = show v, shown x /= shown True | y <- "abc" | let z = ()]
  cycles >>= print
  rec let twice f = f . f
      ones <- pure (twice (1 :) ones)
      names <- pure (twice reverse "ab")
  print (take 3 ones :: [Int], names)
