{-# LANGUAGE NoImplicitPrelude #-}

-- | Structures that can be rebuilt with an effect at each element.
module Dictum.Traversable (Traversable (..)) where

import Dictum.Base
import Dictum.Foldable (Foldable)
import Dictum.Monad
import Dictum.Types

-- | Functors whose elements can be visited in order.
class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f xs = sequenceA (fmap f xs)
  sequenceA xs = traverse id xs
  mapM f xs = traverse f xs
  sequence xs = sequenceA xs
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse f xs = foldr (\x rest -> liftA2 (:) (f x) rest) (pure []) xs
  mapM f xs = traverse f xs
  {-# INLINE traverse #-}
  {-# INLINE mapM #-}

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = fmap Right (f x)

instance Traversable ((,) a) where
  traverse f (a, x) = fmap ((,) a) (f x)
