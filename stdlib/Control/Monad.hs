-- | Monads, and loops and choices in them.
module Control.Monad
  ( -- * Classes
    Functor (..), Monad (..), MonadFail (..), MonadPlus (..)
    -- * Sequencing
  , mapM, mapM_, forM, forM_, sequence, sequence_, (=<<), (>=>), (<=<), forever, void, join
    -- * List functions with effects
  , msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_
  , replicateM, replicateM_
    -- * Conditions
  , guard, when, unless
    -- * Lifting
  , liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$>), (<$!>)
  ) where

import Data.Foldable
import Data.Traversable
import Dictum.Monad

infixr 1 >=>, <=<
infixl 4 <$!>

-- | One function with effects after another, left to right.
(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
f >=> g = \x -> f x >>= g

-- | One function with effects after another, right to left.
(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
g <=< f = f >=> g

-- | Runs a computation over and over.
forever :: Applicative f => f a -> f b
forever action = loop where loop = action *> loop
{-# INLINE forever #-}

-- | Fails unless a condition holds.
guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty
{-# INLINE guard #-}

-- | Fails unless the result passes a test.
mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter test m = m >>= \x -> if test x then return x else mzero

-- | 'filter' with effects.
filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM test xs = foldr step (pure []) xs
  where step x later = liftA2 (\keep rest -> if keep then x : rest else rest) (test x) later
{-# INLINE filterM #-}

-- | 'mapM', then 'unzip'.
mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f xs = fmap unzip (traverse f xs)

-- | 'zipWith' with effects.
zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs ys = traverse id (zipWith f xs ys)
{-# INLINE zipWithM #-}

-- | 'zipWithM' that drops the results.
zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)
{-# INLINE zipWithM_ #-}

-- | 'foldl' with effects.
foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM f start xs = foldlM f start xs
{-# INLINE foldM #-}

-- | 'foldM' that drops the result.
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f start xs = foldlM f start xs >> return ()
{-# INLINE foldM_ #-}

-- | Runs a computation this many times.
replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count action = go count
  where go n = if n <= 0 then pure [] else liftA2 (:) action (go (n - 1))
{-# INLINE replicateM #-}

-- | 'replicateM' that drops the results.
replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count action = go count
  where go n = if n <= 0 then pure () else action *> go (n - 1)
{-# INLINE replicateM_ #-}

-- | Combines the results of three computations.
liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f ma mb mc = ma >>= \a -> liftM2 (f a) mb mc

-- | Combines the results of four computations.
liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 f ma mb mc md = ma >>= \a -> liftM3 (f a) mb mc md

-- | Combines the results of five computations.
liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 f ma mb mc md me = ma >>= \a -> liftM4 (f a) mb mc md me

-- | An 'fmap' that evaluates the result.
(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \x -> return $! f x
