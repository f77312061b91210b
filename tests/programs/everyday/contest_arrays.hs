{-# LANGUAGE FlexibleContexts #-}
-- A breadth-first search, a sieve, a knapsack and a union-find, in the array package.
import Control.Monad
import Control.Monad.ST
import Data.Array.Base (unsafeAt, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Bool (bool)
import qualified Data.ByteString.Lazy.Char8 as BL
import Data.Int
import Data.List
import Data.Maybe
import Data.STRef
import Data.Sequence (Seq (..), (|>))
import qualified Data.Sequence as Seq

modifyArray :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
modifyArray a i f = readArray a i >>= writeArray a i . f

(!?) :: (IArray a e, Ix i) => a i e -> i -> Maybe e
a !? i = if inRange (bounds a) i then Just (a ! i) else Nothing

bfs :: UArray (Int, Int) Char -> (Int, Int) -> UArray (Int, Int) Int
bfs grid start = runSTUArray $ do
  dist <- newArray (bounds grid) (-1)
  writeArray dist start 0
  let loop Empty = return dist
      loop (p@(r, c) :<| queue) = do
        d <- readArray dist p
        next <- filterM (fmap (< 0) . readArray dist) [q | q <- [(r + 1, c), (r - 1, c), (r, c + 1), (r, c - 1)], grid !? q == Just '.']
        forM_ next $ \q -> writeArray dist q $! d + 1
        loop (foldl' (|>) queue next)
  loop (Seq.singleton start)

sieve n = runSTUArray $ do
  prime <- newArray (0, n) True
  mapM_ (\i -> unsafeWrite prime i False) [0, 1]
  forM_ (takeWhile (\i -> i * i <= n) [2 ..]) $ \i -> do
    ok <- unsafeRead prime i
    when ok $ forM_ [i * i, i * i + i .. n] $ \j -> unsafeWrite prime j False
  return prime

knapsack :: Int -> [(Int, Int64)] -> Int64
knapsack limit = maximum . elems . foldl' step (listArray (0, limit) (repeat 0) :: UArray Int Int64)
  where step dp (w, v) = accum max dp [(i + w, x + v) | (i, x) <- assocs dp, i + w <= limit]

main = do
  (header : rest) <- BL.lines <$> BL.getContents
  let ints = unfoldr (BL.readInt . BL.dropWhile (== ' '))
      [h, w] = ints header
      grid = listArray ((1, 1), (h, w)) (concatMap BL.unpack (take h rest))
      items = [(a, fromIntegral b) | [a, b] <- map ints (drop h rest)]
  print (bfs grid (1, 1))
  let primes = sieve 10000
  print (length (filter (unsafeAt primes) [0 .. 10000]), knapsack 10 items)
  parent <- newListArray (1, 9) [1 ..] :: IO (IOUArray Int Int)
  let root x = readArray parent x >>= \p -> if p == x then pure x else root p >>= \r -> r <$ writeArray parent x r
  forM_ items $ \(a, b) -> join $ writeArray parent <$> root a <*> root (fromIntegral b `mod` 9 + 1)
  sizes <- newArray (1, 9) 0 :: IO (IOUArray Int Int)
  forM_ [1 .. 9] $ root >=> \r -> modifyArray sizes r succ
  getAssocs sizes >>= putStrLn . bool "No" "Yes" . any ((> 2) . snd)
  (freeze sizes :: IO (Array Int Int)) >>= print
  let lcs a b = table ! (0, 0) where
        table = listArray bnds (map f (range bnds)) :: Array (Int, Int) Int
        bnds = ((0, 0), (length a, length b))
        f (i, j) | i == length a || j == length b = 0 | a !! i == b !! j = 1 + table ! (i + 1, j + 1) | otherwise = max (table ! (i + 1, j)) (table ! (i, j + 1))
  print (lcs "kitten" "sitting")
