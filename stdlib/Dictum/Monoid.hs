{-# LANGUAGE NoImplicitPrelude #-}

-- | Associative operations.
module Dictum.Monoid
  ( Semigroup (..), Monoid (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Num
import Dictum.Primitive
import Dictum.Real
import Dictum.Types

infixr 6 <>

-- | Types with an associative operation.
class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat values = combineAll (<>) values
  stimes count x = combineCopies (<>) (toInteger count) x
  {-# MINIMAL (<>) #-}

-- | Semigroups with a neutral value.
class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat values = foldr (<>) mempty values
  {-# MINIMAL mempty #-}

combineAll :: (a -> a -> a) -> NonEmpty a -> a
combineAll combine (first :| others) = go first others
  where
    go x [] = x
    go x (y : ys) = combine x (go y ys)
{-# NOINLINE combineAll #-}

combineCopies :: (a -> a -> a) -> Integer -> a -> a
combineCopies combine count x
  | count <= 0 = errorWithoutStackTrace "stimes: positive multiplier expected"
  | count == 1 = x
  | even count = doubled
  | otherwise = combine doubled x
  where doubled = combineCopies combine (count `quot` 2) (combine x x)
{-# NOINLINE combineCopies #-}

-- | A 'stimes' that allows zero copies.
stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count x = case compare count 0 of
  LT -> errorWithoutStackTrace "stimesMonoid: negative multiplier"
  EQ -> mempty
  GT -> combineCopies (<>) (toInteger count) x

-- | A 'stimes' for an operation where @x <> x@ is @x@.
stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x
  | count <= 0 = errorWithoutStackTrace "stimesIdempotent: positive multiplier expected"
  | otherwise = x

-- | A 'stimesIdempotent' that allows zero copies.
stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count x = case compare count 0 of
  LT -> errorWithoutStackTrace "stimesIdempotentMonoid: negative multiplier"
  EQ -> mempty
  GT -> x

instance Semigroup [a] where
  (<>) = (++)
  stimes count xs
    | count < 0 = errorWithoutStackTrace "stimes: [], negative multiplier"
    | otherwise = copies count
    where copies n = if n == 0 then [] else xs ++ copies (n - 1)

instance Monoid [a] where
  mempty = []

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup Ordering where
  (<>) = thenCompare
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> b = b
  a <> Nothing = a
  Just a <> Just b = Just (a <> b)
  stimes = stimesMonoid

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> b = b
  a <> _ = a

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes count f x = stimes count (f x)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Semigroup a => Semigroup (IO a) where
  m <> n = m `bindIO` \a -> n `bindIO` \b -> returnIO (a <> b)

instance Monoid a => Monoid (IO a) where
  mempty = returnIO mempty

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a1, b1) <> (a2, b2) = (a1 <> a2, b1 <> b2)
  stimes n (a, b) = (stimes n a, stimes n b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a1, b1, c1) <> (a2, b2, c2) = (a1 <> a2, b1 <> b2, c1 <> c2)
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a1, b1, c1, d1) <> (a2, b2, c2, d2) =
    (a1 <> a2, b1 <> b2, c1 <> c2, d1 <> d2)
  stimes n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e)
    => Semigroup (a, b, c, d, e) where
  (a1, b1, c1, d1, e1) <> (a2, b2, c2, d2, e2) =
    (a1 <> a2, b1 <> b2, c1 <> c2, d1 <> d2, e1 <> e2)
  stimes n (a, b, c, d, e) = (stimes n a, stimes n b, stimes n c, stimes n d, stimes n e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
