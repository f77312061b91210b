-- | Structures that can be rebuilt with an effect at each element.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, mapAccumM, forAccumM
  , fmapDefault, foldMapDefault
  ) where

import Dictum.Accumulate

-- | 'traverse' with its arguments swapped.
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs
{-# INLINE for #-}

-- | 'mapM' with its arguments swapped.
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs
{-# INLINE forM #-}

-- | Maps while passing a state from left to right.
mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = rightward (traverse (\x -> Rightward (`f` x)) xs) start

-- | Maps while passing a state from right to left.
mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f start xs = leftward (traverse (\x -> Leftward (`f` x)) xs) start

-- | 'mapAccumL' with effects.
mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM f start xs = threaded (traverse (\x -> Threaded (`f` x)) xs) start

-- | 'mapAccumM' with the function last.
forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start xs f = mapAccumM f start xs

-- | An 'fmap' for a type that defines 'traverse'.
fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = snd (mapAccumL (\state x -> (state, f x)) () xs)

-- | A 'foldMap' for a type that defines 'traverse'.
foldMapDefault :: forall t m a. (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = fst (traverse (\x -> (f x, ())) xs)
