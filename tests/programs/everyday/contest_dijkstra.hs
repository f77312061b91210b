{-# LANGUAGE BlockArguments, LambdaCase, MultiWayIf, RecordWildCards, TypeFamilies #-}
{-# OPTIONS_GHC -O2 -Wno-unused-imports #-}
-- A contest template: a parser over a byte string, a binary heap in unboxed vectors, and a builder.
import Control.Monad
import Control.Monad.Primitive
import Control.Monad.ST
import Control.Monad.State.Strict
import Data.Bits
import qualified Data.ByteString.Builder as B
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Internal as BI
import qualified Data.ByteString.Unsafe as BU
import Data.Coerce
import Data.Function
import qualified Data.Vector as V
import qualified Data.Vector.Fusion.Stream.Monadic as MS
import qualified Data.Vector.Generic as G
import qualified Data.Vector.Unboxed as U
import qualified Data.Vector.Unboxed.Mutable as UM
import System.IO

type Parser a = StateT C.ByteString Maybe a

int, int1 :: Parser Int
int = coerce $ C.readInt . C.dropWhile (BI.isSpaceWord8 . BI.c2w)
int1 = subtract 1 <$> int

stream :: Monad m => Int -> Int -> MS.Stream m Int
stream !l !r = MS.Stream step l
  where
    step x | x < r = return $ MS.Yield x (x + 1) | otherwise = return MS.Done
    {-# INLINE [0] step #-}
{-# INLINE [1] stream #-}

rep :: Monad m => Int -> (Int -> m ()) -> m ()
rep n = flip MS.mapM_ (stream 0 n)

data Heap s a = Heap {sizeH :: !(UM.MVector s Int), itemsH :: !(UM.MVector s a)}

newHeap :: (U.Unbox a, PrimMonad m) => Int -> m (Heap (PrimState m) a)
newHeap n = Heap <$> UM.replicate 1 0 <*> UM.unsafeNew n

push :: (U.Unbox a, Ord a, PrimMonad m) => a -> Heap (PrimState m) a -> m ()
push x Heap {..} = do
  n <- UM.unsafeRead sizeH 0
  UM.unsafeModify sizeH (+ 1) 0
  flip fix n \loop !i -> do
    let parent = (i - 1) `unsafeShiftR` 1
    p <- if i > 0 then UM.read itemsH parent else pure x
    if x < p then UM.write itemsH i p >> loop parent else UM.write itemsH i x

pop :: (U.Unbox a, Ord a, PrimMonad m) => Heap (PrimState m) a -> m (Maybe a)
pop Heap {..} = UM.read sizeH 0 >>= \case
  0 -> return Nothing
  n -> do
    UM.swap itemsH 0 (n - 1)
    UM.write sizeH 0 (n - 1)
    flip fix 0 \loop i -> do
      (_, least) <- minimum <$> mapM (\j -> (,j) <$> UM.read itemsH j) (i : filter (< n - 1) [2 * i + 1, 2 * i + 2])
      when (least /= i) $ UM.swap itemsH i least >> loop least
    Just <$> UM.read itemsH (n - 1)

dijkstra :: Int -> U.Vector (Int, Int, Int) -> U.Vector Int
dijkstra n edges = U.create do
  let graph = V.accumulate (flip (:)) (V.replicate n []) . G.convert $ U.map (\(u, v, w) -> (u, (v, w))) edges
  dist <- UM.replicate n maxBound
  heap <- newHeap (U.length edges + 1)
  push (0, 0) heap
  fix \loop -> pop heap >>= mapM_ \(d, v) -> do
    old <- UM.read dist v
    when (d < old) do
      UM.write dist v d
      forM_ (graph V.! v) \(u, w) -> push (d + w, u) heap
    loop
  return dist

main :: IO ()
main = do
  [n, m] <- map (read . C.unpack) . C.words <$> C.getLine
  edges <- U.unfoldrN m (runStateT $ (,,) <$> int1 <*> int1 <*> int) <$> C.getContents
  let dist = dijkstra n edges
  B.hPutBuilder stdout $ U.foldr (\d rest -> B.intDec (if | d == maxBound -> -1 | otherwise -> d) <> B.char7 '\n' <> rest) mempty dist
  rep 2 \i -> print (U.scanl1' max (U.backpermute dist (U.enumFromN i 3)), BI.w2c (BU.unsafeHead (C.pack (show i))))
