{-# LANGUAGE GADTs #-}
-- | What the generated programs import.
module Support (module Support, module Exported) where

import Control.Exception as Exported
import Control.Monad as Exported
import Control.Monad.ST as Exported (ST, runST)
import Data.Array.ST (newListArray, readArray, runSTUArray, writeArray)
import Data.Array.Unboxed (elems)
import Data.IORef as Exported
import Data.List as Exported (foldl', sort)
import Data.Maybe as Exported
import Data.STRef as Exported
import System.IO.Unsafe as Exported (unsafePerformIO)

data Record = Record {count :: !Int, weight :: !Double, items :: [Int], flag :: !Bool}
  deriving (Eq, Ord, Show)

newtype State a = State {runState :: Int -> (a, Int)}

instance Functor State where fmap = liftM
instance Applicative State where { pure x = State (\s -> (x, s)); (<*>) = ap }
instance Monad State where m >>= k = State (\s -> case runState m s of (x, t) -> runState (k x) t)

data Witness a where
  IsInt :: Witness Int
  IsDouble :: Witness Double
  IsPair :: Witness (Int, Bool)
  IsFunction :: Witness (Int -> Int)

measure :: Witness a -> Int -> a -> Int
measure witness n x
  | n > 0 = measure witness (n `rem` 3 - 1) x + 1
  | otherwise = case witness of
      IsInt -> x + n
      IsDouble -> fromEnum (x > 1)
      IsPair -> if snd x then fst x else n
      IsFunction -> x n

class Sized a where
  size :: a -> Int
  size _ = 1

instance Sized Int where size = id
instance Sized Integer where size = fromInteger
instance Sized Bool
instance Sized Double
instance Sized Record where size = count
instance Sized a => Sized [a] where size = sum . map size
instance Sized a => Sized (Maybe a) where size = maybe 0 size
instance (Sized a, Sized b) => Sized (a, b) where size (a, b) = 3 * size a + size b

class (Sized a, Ord a) => Ranked a where
  better :: a -> a -> a
  better x y = if size x > size y || x > y then x else y

instance Ranked Int where better = max
instance Ranked Integer
instance Ranked Bool where better = (||)
instance Ranked Double
instance Ranked Record
instance Ranked a => Ranked [a] where better = zipWith better
instance Ranked a => Ranked (Maybe a)
instance (Ranked a, Ranked b) => Ranked (a, b) where better ~(a, b) (c, d) = (better a c, better d b)

rank :: Ranked a => a -> a -> Int
rank x y = if x == y then 0 else size (better x y)

repeatedly :: Monad m => Int -> (a -> m a) -> a -> m a
repeatedly n step x = if n <= 0 then pure x else step x >>= repeatedly (n - 1) step

both :: (Sized a, Sized b) => (forall t. Sized t => t -> Int) -> a -> b -> Int
both measurement x y = measurement x - measurement [y]

sweep :: (Int -> Int -> Int) -> [Int] -> [Int]
sweep combine xs = elems (runSTUArray (do
  cells <- newListArray (0, 2 :: Int) (xs ++ repeat 0)
  forM_ [1, 2] $ \i -> liftM2 combine (readArray cells (i - 1)) (readArray cells i) >>= writeArray cells i
  pure cells))
{-# INLINE sweep #-}

data Hidden = forall a. Sized a => Hidden a

nest :: Sized a => Int -> a -> Int
nest n x = if n <= 0 then size x else nest (n - 1) (x, Just x)

rescue :: IO a -> IO a -> IO a
rescue action handler = action `catch` \e -> if e == ThreadKilled then handler else throwIO e

orElse :: a -> a -> IO a
orElse x fallback = evaluate x `catch` \(_ :: SomeException) -> pure fallback

-- Which of several failures happens is not defined, only that one does.
report :: Show a => a -> IO ()
report x = do
  let text = show x
  outcome <- try (evaluate (foldl' (flip seq) () text))
  putStrLn (either (\(_ :: SomeException) -> "fails") (const text) outcome)
