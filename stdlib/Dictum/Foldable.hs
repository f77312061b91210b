{-# LANGUAGE NoImplicitPrelude #-}

-- | Structures whose elements can be combined into one value.
module Dictum.Foldable
  ( Foldable (..), concat, concatMap, and, or, any, all, notElem, mapM_, sequence_
  ) where

import Dictum.Base hiding (foldr)
import Dictum.Base qualified as List (foldr)
import Dictum.Classes
import Dictum.List qualified as List
import Dictum.Monad
import Dictum.Monoid
import Dictum.Num
import Dictum.Types

infix 4 `elem`, `notElem`

-- | Structures with elements in an order.
class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> f x <> rest) mempty xs
  foldMap' f xs = foldl' (\soFar x -> soFar <> f x) mempty xs
  foldr f end xs = case foldMap (\x -> Outward (f x)) xs of Outward run -> run end
  foldr' f end xs = foldl (\next x -> oneShot (\soFar -> next $! f x soFar)) id xs end
  foldl f start xs = case foldMap (\x -> Onward (\soFar -> f soFar x)) xs of Onward run -> run start
  foldl' f start xs = foldr (\x next -> oneShot (\soFar -> next $! f soFar x)) id xs start
  foldr1 f xs = nonEmpty "foldr1" (foldr (\x rest -> Just (maybe x (f x) rest)) Nothing xs)
  foldl1 f xs = nonEmpty "foldl1" (foldl (\soFar x -> Just (maybe x (`f` x) soFar)) Nothing xs)
  toList xs = build (\cons nil -> foldr cons nil xs)
  null xs = foldr (\_ _ -> False) True xs
  length xs = foldl' (\count _ -> count + 1) 0 xs
  elem x xs = case foldMap (\y -> Exists (x == y)) xs of Exists found -> found
  maximum xs = best "maximum" (>=) (toList xs)
  minimum xs = best "minimum" (<=) (toList xs)
  sum xs = foldl' (+) 0 xs
  product xs = foldl' (*) 1 xs
  {-# INLINE toList #-}
  {-# MINIMAL foldMap | foldr #-}

-- Functions composed right to left, and left to right.
newtype Outward a = Outward (a -> a)
newtype Onward a = Onward (a -> a)

instance Semigroup (Outward a) where
  Outward f <> Outward g = Outward (f . g)

instance Monoid (Outward a) where
  mempty = Outward id

instance Semigroup (Onward a) where
  Onward f <> Onward g = Onward (g . f)

instance Monoid (Onward a) where
  mempty = Onward id

newtype Exists = Exists Bool

instance Semigroup Exists where
  Exists a <> Exists b = Exists (a || b)

instance Monoid Exists where
  mempty = Exists False

nonEmpty :: String -> Maybe a -> a
nonEmpty function = maybe (emptyStructure function) id

emptyStructure :: String -> a
emptyStructure function = errorWithoutStackTrace (function ++ ": empty structure")
{-# NOINLINE emptyStructure #-}

best :: String -> (a -> a -> Bool) -> [a] -> a
best function _ [] = emptyStructure function
best _ beats (first : others) = List.foldl' (\a b -> if beats a b then a else b) first others
{-# NOINLINE best #-}

instance Foldable [] where
  foldr = List.foldr
  foldl = List.foldl
  foldl' = List.foldl'
  foldMap f xs = List.foldr (\x rest -> f x <> rest) mempty xs
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList xs = xs
  null = List.null
  length = List.length
  elem = List.elem
  maximum [] = List.emptyListError "maximum"
  maximum (x : xs) = List.foldl' max x xs
  minimum [] = List.emptyListError "minimum"
  minimum (x : xs) = List.foldl' min x xs
  sum xs = List.foldl' (+) 0 xs
  product xs = List.foldl' (*) 1 xs
  {-# INLINE foldr #-}
  {-# INLINE foldl #-}
  {-# INLINE foldl' #-}
  {-# INLINE foldMap #-}
  {-# INLINE length #-}
  {-# INLINE sum #-}
  {-# INLINE product #-}

instance Foldable NonEmpty where
  foldr f end ~(x :| xs) = f x (List.foldr f end xs)
  foldl f start (x :| xs) = List.foldl f (f start x) xs
  foldr1 f (x :| xs) = List.foldr1 f (x : xs)
  foldl1 f (x :| xs) = List.foldl f x xs
  toList ~(x :| xs) = x : xs

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr f end = maybe end (\x -> f x end)
  foldl f start = maybe start (f start)

instance Foldable (Either e) where
  foldMap = either (const mempty)
  foldr f end = either (const end) (\x -> f x end)

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr f end (_, x) = f x end
  null _ = False
  length _ = 1

-- | Lists end to end.
concat :: Foldable t => t [a] -> [a]
concat lists = concatMap id lists
{-# INLINE concat #-}

-- | The lists that a function gives, end to end.
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = build (\cons nil -> foldr (\x rest -> List.foldr cons rest (f x)) nil xs)
{-# INLINE concatMap #-}

-- | Whether all are true.
and :: Foldable t => t Bool -> Bool
and xs = foldr (&&) True xs
{-# INLINE and #-}

-- | Whether any is true.
or :: Foldable t => t Bool -> Bool
or xs = foldr (||) False xs
{-# INLINE or #-}

-- | Whether any element passes a test.
any :: Foldable t => (a -> Bool) -> t a -> Bool
any test xs = foldr (\x rest -> test x || rest) False xs
{-# INLINE any #-}

-- | Whether every element passes a test.
all :: Foldable t => (a -> Bool) -> t a -> Bool
all test xs = foldr (\x rest -> test x && rest) True xs
{-# INLINE all #-}

-- | The opposite of 'elem'.
notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

-- | Runs a computation for each element, and drops the results.
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f xs = foldr (\x rest -> f x >> rest) (return ()) xs
{-# INLINE mapM_ #-}

-- | Runs each computation, and drops the results.
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = foldr (>>) (return ()) actions
{-# INLINE sequence_ #-}
