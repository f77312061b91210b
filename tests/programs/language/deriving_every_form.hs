-- Derived instances on every form of constructor, and on constructors that are wide enough to be
-- compiled in pieces.
{-# LANGUAGE DeriveTraversable, EmptyDataDeriving, GADTs, StandaloneDeriving #-}

import Control.Exception
import Data.Foldable (toList)
import Data.Ix
import Text.Read (readMaybe)

infixr 5 :+
infixl 6 `Plus`

data Form a
  = Record {plain :: Int, (%%) :: a}
  | Int :+ Form a
  | Int `Plus` [a]
  | (:-) a (Maybe a, Bool)
  | (:=) {left :: a}
  | Empty {}
  | Other
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data Day = Mon | Tue | Wed | Thu deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)
data Cell = Cell Day Bool deriving (Eq, Ord, Show, Read, Bounded, Ix)
data Unit = Unit deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)
newtype Metres = Metres {metres :: Double} deriving (Eq, Ord, Show, Read)
data Reading = Reading Int Double deriving (Eq, Ord)
data Never a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
newtype Continued a = Continued ((a -> Int) -> Int) deriving Functor

data Wide a = Narrow | Wide
  a a a a a a a a a a a a a a a a a a a a Int a a a a a a a a a a a a a a a a a a [a]
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data Term a where
  Number :: Int -> Term Int
  Test :: Term Int -> Term Bool
  Truth :: Term Bool

deriving instance Eq (Term a)
deriving instance Ord (Term a)
deriving instance Show (Term a)

forms :: [Form Int]
forms =
  [Record (-1) (-2), -1 :+ 2 :+ Other, 1 `Plus` [2, 3], (:-) (-4) (Just 5, True), (:=) 6, Empty, Other]

wide :: Int -> Wide Int
wide n = read ("Wide " ++ unwords (map show [1 .. 38 :: Int]) ++ " " ++ show n ++ " [7,8]")

failing :: Show a => a -> IO ()
failing x = print x `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  mapM_ (print . Just) forms
  print (read (show forms) == forms, [compare a b | a <- take 3 forms, b <- take 3 forms])
  print (map (readMaybe :: String -> Maybe (Form Int)) ["( (Other) )", "1 :+ 2 :+ Other", "Record {}"])
  print (map (fmap negate) forms, map toList forms, map (foldMap show) forms)
  traverse (traverse (\n -> n <$ putStr (show n))) forms >>= print . (== forms)
  print ([Mon ..], [Thu, Wed ..], [Mon, Wed ..], [Tue .. Wed], succ Mon, pred Thu, [Unit ..])
  failing (succ Thu) >> failing (pred Mon) >> failing (toEnum 4 :: Day)
  print (range (Cell Tue False, Cell Wed True), index (minBound, maxBound) (Cell Wed True))
  print (inRange (Tue, Wed) Thu, rangeSize (Cell Wed False, Cell Tue True), range (Unit, Unit))
  print (read " Metres { metres = -1.5 } " :: Metres, Metres 1 < Metres 2, Unit <= Unit)
  print [test (Reading 1 (0 / 0)) (Reading 1 0) | test <- [(<), (<=), (>), (>=), (==)]]
  print (undefined == (undefined :: Never Int), length (undefined :: Never Int))
  print (case fmap length (Continued ($ "four")) of Continued run -> run (+ 1))
  print (wide 0, wide 1 == wide 1, wide 1 == wide 2, compare (wide 2) (wide 1), Narrow < wide 0)
  print (sum (fmap (* 2) (wide 0)), traverse Just (wide 3) == Just (wide 3))
  print (Test (Number (-1)), Test (Number 1) < Truth, Number 1 == Number 1)
