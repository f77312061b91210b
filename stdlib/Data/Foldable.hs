-- | Structures whose elements can be combined into one value.
module Data.Foldable
  ( Foldable (..)
    -- * With effects
  , foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
    -- * Special folds
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Dictum.Base (oneShot)
import Dictum.Foldable
import Dictum.Monad

-- | A fold from the right whose steps have effects.
foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f end xs = foldl (\next x soFar -> f x soFar >>= next) return xs end

-- | A fold from the left whose steps have effects.
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f start xs = foldr (\x next -> oneShot (\soFar -> f soFar x >>= next)) return xs start
{-# INLINE foldlM #-}

-- | Runs a computation for each element, and drops the results.
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs
{-# INLINE traverse_ #-}

-- | 'traverse_' with its arguments swapped.
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs
{-# INLINE for_ #-}

-- | 'mapM_' with its arguments swapped.
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs
{-# INLINE forM_ #-}

-- | Runs each computation, and drops the results.
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions
{-# INLINE sequenceA_ #-}

-- | A choice among all the elements.
asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum options = foldr (<|>) empty options
{-# INLINE asum #-}

-- | 'asum' for a monad.
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum options = asum options
{-# INLINE msum #-}

-- | The last of the greatest elements by a comparison.
maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs = winner "maximumBy" (\a b -> case order a b of { GT -> a; _ -> b }) (toList xs)
{-# INLINE maximumBy #-}

-- | The first of the least elements by a comparison.
minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order xs = winner "minimumBy" (\a b -> case order a b of { GT -> b; _ -> a }) (toList xs)
{-# INLINE minimumBy #-}

winner :: String -> (a -> a -> a) -> [a] -> a
winner function _ [] = errorWithoutStackTrace (function ++ ": empty structure")
winner _ better (first : others) = foldl' better first others
{-# INLINE winner #-}

-- | The first element that passes a test.
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test xs = foldr (\x rest -> if test x then Just x else rest) Nothing xs
{-# INLINE find #-}
