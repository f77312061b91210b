-- | The state passing behind @mapAccumL@ and its relatives.
module Dictum.Accumulate (Rightward (..), Leftward (..), Threaded (..)) where

-- | Passes a state from the first computation to the second.
newtype Rightward s a = Rightward {rightward :: s -> (s, a)}

instance Functor (Rightward s) where
  fmap f m = Rightward (\s0 -> let (s1, x) = rightward m s0 in (s1, f x))

instance Applicative (Rightward s) where
  pure x = Rightward (\s -> (s, x))
  liftA2 f first second = Rightward $ \s0 ->
    let (s1, x) = rightward first s0
        (s2, y) = rightward second s1
     in (s2, f x y)

-- | Passes a state from the second computation to the first.
newtype Leftward s a = Leftward {leftward :: s -> (s, a)}

instance Functor (Leftward s) where
  fmap f m = Leftward (rightward (fmap f (Rightward (leftward m))))

instance Applicative (Leftward s) where
  pure x = Leftward (\s -> (s, x))
  liftA2 f (Leftward first) (Leftward second) =
    Leftward (rightward (liftA2 (flip f) (Rightward second) (Rightward first)))

-- | Passes a state from the first computation to the second, in a monad.
newtype Threaded s m a = Threaded {threaded :: s -> m (s, a)}

instance Monad m => Functor (Threaded s m) where
  fmap f m = Threaded (fmap (fmap f) . threaded m)

instance Monad m => Applicative (Threaded s m) where
  pure x = Threaded (\s -> pure (s, x))
  liftA2 f first second =
    Threaded (\s0 -> threaded first s0 >>= \(s1, x) -> threaded (fmap (f x) second) s1)
