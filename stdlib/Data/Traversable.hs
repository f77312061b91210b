-- | Structures that can be rebuilt with an effect at each element.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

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

-- | An 'fmap' for a type that defines 'traverse'.
fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = snd (mapAccumL (\state x -> (state, f x)) () xs)

-- | A 'foldMap' for a type that defines 'traverse'.
foldMapDefault :: forall t m a. (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = fst (traverse (\x -> (f x, ())) xs)

newtype Rightward s a = Rightward {rightward :: s -> (s, a)}

instance Functor (Rightward s) where
  fmap f m = Rightward (\s0 -> let (s1, x) = rightward m s0 in (s1, f x))

instance Applicative (Rightward s) where
  pure x = Rightward (\s -> (s, x))
  liftA2 f first second = Rightward $ \s0 ->
    let (s1, x) = rightward first s0
        (s2, y) = rightward second s1
     in (s2, f x y)

newtype Leftward s a = Leftward {leftward :: s -> (s, a)}

instance Functor (Leftward s) where
  fmap f m = Leftward (rightward (fmap f (Rightward (leftward m))))

instance Applicative (Leftward s) where
  pure x = Leftward (\s -> (s, x))
  liftA2 f (Leftward first) (Leftward second) =
    Leftward (rightward (liftA2 (flip f) (Rightward second) (Rightward first)))
