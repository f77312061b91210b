{-# LANGUAGE GADTs #-}
import Control.Exception
import Control.Monad
import Data.IORef
import Data.List (foldl', sort)
import Data.Maybe
import System.IO.Unsafe (unsafePerformIO)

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

data Hidden = forall a. Sized a => Hidden a

nest :: Sized a => Int -> a -> Int
nest n x = if n <= 0 then size x else nest (n - 1) (x, Just x)

rescue :: IO a -> IO a -> IO a
rescue action handler = action `catch` \e -> if e == ThreadKilled then handler else throwIO e

-- Which of several failures happens is not defined, only that one does.
report :: Show a => a -> IO ()
report x = do
  let text = show x
  outcome <- try (evaluate (foldl' (flip seq) () text))
  putStrLn (either (\(_ :: SomeException) -> "fails") (const text) outcome)

