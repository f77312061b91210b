-- | Structures whose contents can be mapped over.
module Data.Functor (Functor (..), (<$>), (<&>), ($>), void) where

import Dictum.Monad

infixl 1 <&>
infixl 4 $>

-- | 'fmap' with its arguments swapped.
(<&>) :: Functor f => f a -> (a -> b) -> f b
m <&> f = fmap f m

-- | Replaces the contents with a value.
($>) :: Functor f => f a -> b -> f b
m $> x = x <$ m
