-- | Things that compose like functions.
module Control.Category (Category (..), (<<<), (>>>)) where

import Prelude ()

infixr 9 .
infixr 1 <<<, >>>

-- | Arrows with an identity and an associative composition.
class Category arrow where
  id :: arrow a a
  (.) :: arrow b c -> arrow a b -> arrow a c

instance Category (->) where
  id x = x
  f . g = \x -> f (g x)

-- | Composition from right to left.
(<<<) :: Category arrow => arrow b c -> arrow a b -> arrow a c
(<<<) = (.)

-- | Composition from left to right.
(>>>) :: Category arrow => arrow a b -> arrow b c -> arrow a c
f >>> g = g . f
