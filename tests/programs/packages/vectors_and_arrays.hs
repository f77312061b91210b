-- Boxed and unboxed vectors and arrays, and an element type of the program's own.
{-# LANGUAGE TypeFamilies, UndecidableInstances #-}
import Control.Monad (forM_)
import Control.Monad.ST (runST)
import Control.Monad.State (evalStateT, get, modify)
import Data.Array.IO
import Data.Array.Storable
import Data.Array.Unboxed
import Data.Array.Unsafe (unsafeFreeze)
import Data.Monoid (Sum (..))
import Data.Vector qualified as V
import Data.Vector.Generic qualified as G
import Data.Vector.Generic.Mutable qualified as GM
import Data.Vector.Mutable qualified as MV
import Data.Vector.Unboxed qualified as U
import Data.Vector.Unboxed.Mutable qualified as M
import Data.Word (Word8)
import Foreign.Storable (pokeElemOff)
import System.IO

newtype Cents = Cents Int deriving (Show)
newtype instance M.MVector s Cents = MutableCents (M.MVector s Int)
newtype instance U.Vector Cents = FrozenCents (U.Vector Int)

instance GM.MVector M.MVector Cents where
  basicLength (MutableCents v) = GM.basicLength v
  basicUnsafeSlice i n (MutableCents v) = MutableCents (GM.basicUnsafeSlice i n v)
  basicOverlaps (MutableCents v) (MutableCents w) = GM.basicOverlaps v w
  basicUnsafeNew n = MutableCents <$> GM.basicUnsafeNew n
  basicInitialize (MutableCents v) = GM.basicInitialize v
  basicUnsafeRead (MutableCents v) i = Cents <$> GM.basicUnsafeRead v i
  basicUnsafeWrite (MutableCents v) i (Cents x) = GM.basicUnsafeWrite v i x

instance G.Vector U.Vector Cents where
  basicUnsafeFreeze (MutableCents v) = FrozenCents <$> G.basicUnsafeFreeze v
  basicUnsafeThaw (FrozenCents v) = MutableCents <$> G.basicUnsafeThaw v
  basicLength (FrozenCents v) = G.basicLength v
  basicUnsafeSlice i n (FrozenCents v) = FrozenCents (G.basicUnsafeSlice i n v)
  basicUnsafeIndexM (FrozenCents v) i = Cents <$> G.basicUnsafeIndexM v i

instance U.Unbox Cents

main :: IO ()
main = do
  forM_ [[5], [3, 1, 4, 1, 5, 9, 2, 6, 9, 9 :: Int]] $ \list -> do
    let v = U.fromList list
        boxed = V.fromList list
    print (U.prescanl (-) 0 v, U.postscanr' (-) 0 v, U.prescanr (-) 0 v, U.scanr1 (-) v, U.iscanr (\i x y -> i * x - y) 1 v)
    print (U.partition even v, U.uniq v, U.span odd v, U.maxIndex v, U.minIndex v, U.elemIndices 1 v, U.unsnoc v)
    print (U.unzip3 (U.zip3 v (U.map even v) (U.drop 1 v)), U.indexed (U.reverse v), U.map Cents v, U.map Sum v)
    print (U.constructN 5 ((+ U.head v) . U.sum), U.constructrN 4 U.length, U.concatMap (`U.replicate` 'x') (U.take 2 v))
    print (U.accumulate (+) v (U.singleton (0, 2)), U.foldr1 (-) v, U.modify (\m -> () <$ M.nextPermutation m) v)
    print (traverse (\x -> [x, 0]) (V.take 2 boxed), boxed >>= V.enumFromTo 8, V.length (V.map undefined boxed))
    evalStateT (U.mapM (\x -> modify (+ x) >> get) v) 0 >>= print
  print $ runST $ do
    m <- M.generate 5 (\i -> (i, fromIntegral i :: Word8))
    M.move (M.slice 1 3 m) (M.slice 0 3 m)
    M.grow m 2 >>= U.freeze
  cells <- MV.replicate 3 "a"
  MV.exchange cells 1 "b" >>= putStrLn
  MV.ifoldr (\i x rest -> show i ++ x ++ rest) "" cells >>= putStrLn
  flags <- newArray (0, 130) True :: IO (IOUArray Int Bool)
  forM_ [1 .. 130] $ \i -> writeArray flags i (i `mod` 63 == 1)
  before <- freeze flags :: IO (UArray Int Bool)
  writeArray flags 0 False
  after <- unsafeFreeze flags :: IO (Array Int Bool)
  print ([i | (i, True) <- assocs before], [i | (i, True) <- assocs after])
  print (amap (* 2) (accumArray (+) 1 ((0, 'a'), (1, 'b')) [((1, 'a'), 5)]) :: UArray (Int, Char) Double)
  bytes <- newListArray (0, 3) [104, 105, 33, 0]
  withBinaryFile "bytes" WriteMode (\file -> hPutArray file bytes 3)
  other <- newArray (1, 5) 0
  withBinaryFile "bytes" ReadMode (\file -> hGetArray file other 5) >>= print
  getElems other >>= print
  shared <- newArray ('a', 'c') (1.5 :: Double)
  withStorableArray shared (\start -> pokeElemOff start 1 4)
  getAssocs shared >>= print
  print (read "array (1,2) [(1,'x'),(2,'y')]" :: Array Int Char)
