{-# LANGUAGE NoImplicitPrelude #-}

-- | Equality and order, with their instances for the wired types.
module Dictum.Classes (Eq (..), Ord (..), (&&), (||), not, thenCompare) where

import Dictum.Primitive
import Dictum.Types

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||
infixr 1 `thenCompare`

-- | Types whose values can be told apart.
class Eq a where
  (==), (/=) :: a -> a -> Bool
  a == b = not (a /= b)
  a /= b = not (a == b)
  {-# MINIMAL (==) | (/=) #-}

-- | Types with a total order.
class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare a b = if a == b then EQ else if a <= b then LT else GT
  a < b = case compare a b of { LT -> True; _ -> False }
  a <= b = case compare a b of { GT -> False; _ -> True }
  a > b = case compare a b of { GT -> True; _ -> False }
  a >= b = case compare a b of { LT -> False; _ -> True }
  max a b = if a <= b then b else a
  min a b = if a <= b then a else b
  {-# MINIMAL compare | (<=) #-}

-- | Whether both hold. The second is evaluated only if it matters.
(&&) :: Bool -> Bool -> Bool
a && b = if a then b else False
{-# INLINE (&&) #-}

-- | Whether either holds. The second is evaluated only if it matters.
(||) :: Bool -> Bool -> Bool
a || b = if a then True else b
{-# INLINE (||) #-}

-- | The opposite.
not :: Bool -> Bool
not a = if a then False else True
{-# INLINE not #-}

-- | The first ordering, or the second to break a tie.
thenCompare :: Ordering -> Ordering -> Ordering
thenCompare first second = case first of
  LT -> LT
  EQ -> second
  GT -> GT
{-# INLINE thenCompare #-}

instance Eq () where
  () == () = True

instance Ord () where
  compare () () = EQ

instance Eq Bool where
  a == b = if a then b else not b

instance Ord Bool where
  compare a b = compare (constructorTag a) (constructorTag b)

instance Eq Ordering where
  a == b = constructorTag a == constructorTag b

instance Ord Ordering where
  compare a b = compare (constructorTag a) (constructorTag b)

instance Eq a => Eq [a] where
  (==) = go
    where
      go [] [] = True
      go (x : xs) (y : ys) = x == y && go xs ys
      go _ _ = False

instance Ord a => Ord [a] where
  compare = go
    where
      go [] [] = EQ
      go [] (_ : _) = LT
      go (_ : _) [] = GT
      go (x : xs) (y : ys) = compare x y `thenCompare` go xs ys

instance Eq a => Eq (NonEmpty a) where
  (x :| xs) == (y :| ys) = x == y && xs == ys

instance Ord a => Ord (NonEmpty a) where
  compare (x :| xs) (y :| ys) = compare x y `thenCompare` compare xs ys

instance Eq a => Eq (Maybe a) where
  Nothing == Nothing = True
  Just x == Just y = x == y
  _ == _ = False

instance Ord a => Ord (Maybe a) where
  compare Nothing Nothing = EQ
  compare Nothing (Just _) = LT
  compare (Just _) Nothing = GT
  compare (Just x) (Just y) = compare x y

instance (Eq a, Eq b) => Eq (Either a b) where
  Left x == Left y = x == y
  Right x == Right y = x == y
  _ == _ = False

instance (Ord a, Ord b) => Ord (Either a b) where
  compare (Left x) (Left y) = compare x y
  compare (Left _) (Right _) = LT
  compare (Right _) (Left _) = GT
  compare (Right x) (Right y) = compare x y

instance (Eq a, Eq b) => Eq (a, b) where
  (a1, b1) == (a2, b2) = a1 == a2 && b1 == b2

instance (Ord a, Ord b) => Ord (a, b) where
  compare (a1, b1) (a2, b2) = compare a1 a2 `thenCompare` compare b1 b2

instance Eq Int where
  (==) = equalWords
  (/=) = unequalWords

instance Ord Int where
  compare a b = if lessSigned a b then LT else if equalWords a b then EQ else GT
  (<) = lessSigned
  (<=) = atMostSigned
  a > b = lessSigned b a
  a >= b = atMostSigned b a

instance Eq Word where
  (==) = equalWords
  (/=) = unequalWords

instance Ord Word where
  compare a b = if lessUnsigned a b then LT else if equalWords a b then EQ else GT
  (<) = lessUnsigned
  (<=) = atMostUnsigned
  a > b = lessUnsigned b a
  a >= b = atMostUnsigned b a

instance Eq Char where
  (==) = equalWords
  (/=) = unequalWords

instance Ord Char where
  compare a b = if lessSigned a b then LT else if equalWords a b then EQ else GT
  (<) = lessSigned
  (<=) = atMostSigned
  a > b = lessSigned b a
  a >= b = atMostSigned b a

instance Eq Double where
  (==) = equalDouble

instance Ord Double where
  compare a b = if lessDouble a b then LT else if equalDouble a b then EQ else GT
  (<) = lessDouble
  (<=) = atMostDouble
  a > b = lessDouble b a
  a >= b = atMostDouble b a

instance Eq Float where
  (==) = equalFloat

instance Ord Float where
  compare a b = if lessFloat a b then LT else if equalFloat a b then EQ else GT
  (<) = lessFloat
  (<=) = atMostFloat
  a > b = lessFloat b a
  a >= b = atMostFloat b a

instance (Eq a, Eq b, Eq c) => Eq (a, b, c) where
  (a1, b1, c1) == (a2, b2, c2) =
    a1 == a2 && b1 == b2 && c1 == c2

instance (Ord a, Ord b, Ord c) => Ord (a, b, c) where
  compare (a1, b1, c1) (a2, b2, c2) =
    compare a1 a2 `thenCompare` compare b1 b2 `thenCompare` compare c1 c2

instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d) where
  (a1, b1, c1, d1) == (a2, b2, c2, d2) =
    a1 == a2 && b1 == b2 && c1 == c2 && d1 == d2

instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d) where
  compare (a1, b1, c1, d1) (a2, b2, c2, d2) =
    compare a1 a2 `thenCompare` compare b1 b2 `thenCompare` compare c1 c2
      `thenCompare` compare d1 d2

instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e) where
  (a1, b1, c1, d1, e1) == (a2, b2, c2, d2, e2) =
    a1 == a2 && b1 == b2 && c1 == c2 && d1 == d2 && e1 == e2

instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e) where
  compare (a1, b1, c1, d1, e1) (a2, b2, c2, d2, e2) =
    compare a1 a2 `thenCompare` compare b1 b2 `thenCompare` compare c1 c2
      `thenCompare` compare d1 d2 `thenCompare` compare e1 e2

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  (a1, b1, c1, d1, e1, f1) == (a2, b2, c2, d2, e2, f2) =
    a1 == a2 && b1 == b2 && c1 == c2 && d1 == d2 && e1 == e2 && f1 == f2

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare (a1, b1, c1, d1, e1, f1) (a2, b2, c2, d2, e2, f2) =
    compare a1 a2 `thenCompare` compare b1 b2 `thenCompare` compare c1 c2
      `thenCompare` compare d1 d2 `thenCompare` compare e1 e2 `thenCompare` compare f1 f2

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  (a1, b1, c1, d1, e1, f1, g1) == (a2, b2, c2, d2, e2, f2, g2) =
    a1 == a2 && b1 == b2 && c1 == c2 && d1 == d2 && e1 == e2 && f1 == f2 && g1 == g2

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare (a1, b1, c1, d1, e1, f1, g1) (a2, b2, c2, d2, e2, f2, g2) =
    compare a1 a2 `thenCompare` compare b1 b2 `thenCompare` compare c1 c2
      `thenCompare` compare d1 d2 `thenCompare` compare e1 e2 `thenCompare` compare f1 f2
      `thenCompare` compare g1 g2

foreign import prim "EqualDouble" equalDouble :: Double -> Double -> Bool
foreign import prim "LessDouble" lessDouble :: Double -> Double -> Bool
foreign import prim "LessOrEqualDouble" atMostDouble :: Double -> Double -> Bool
foreign import prim "EqualFloat" equalFloat :: Float -> Float -> Bool
foreign import prim "LessFloat" lessFloat :: Float -> Float -> Bool
foreign import prim "LessOrEqualFloat" atMostFloat :: Float -> Float -> Bool
