-- | Structures whose contents can be mapped over.
module Data.Functor (Functor (..), (<$>), (<&>), ($>), void, unzip) where

import Dictum.Monad
import Prelude hiding (unzip)

infixl 1 <&>
infixl 4 $>

-- | 'fmap' with its arguments swapped.
(<&>) :: Functor f => f a -> (a -> b) -> f b
m <&> f = fmap f m

-- | Replaces the contents with a value.
($>) :: Functor f => f a -> b -> f b
m $> x = x <$ m

-- | Separates pairs.
unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)
