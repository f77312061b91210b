{-# LANGUAGE GADTs #-}

-- | Proofs that two types differ only by newtypes.
module Data.Type.Coercion
  ( Coercion (..), coerceWith, gcoerceWith, sym, trans, repr, TestCoercion (..)
  ) where

import Data.Coerce
import Data.Type.Equality ((:~:) (..))

-- | Matching on it lets 'coerce' convert between the two types.
data Coercion a b where
  Coercion :: Coercible a b => Coercion a b

instance Eq (Coercion a b) where
  _ == _ = True

instance Ord (Coercion a b) where
  compare _ _ = EQ

instance Show (Coercion a b) where
  show Coercion = "Coercion"

-- | The same value at the other type.
coerceWith :: Coercion a b -> a -> b
coerceWith Coercion x = coerce x

-- | An expression checked with a coercion in scope.
gcoerceWith :: Coercion a b -> (Coercible a b => r) -> r
gcoerceWith Coercion x = x

-- | Coercion is symmetric.
sym :: Coercion a b -> Coercion b a
sym Coercion = Coercion

-- | Coercion is transitive.
trans :: Coercion a b -> Coercion b c -> Coercion a c
trans Coercion Coercion = Coercion

-- | Equal types can be coerced.
repr :: a :~: b -> Coercion a b
repr Refl = Coercion

-- | Types whose values tell what their parameter is, up to newtypes.
class TestCoercion f where
  testCoercion :: f a -> f b -> Maybe (Coercion a b)

instance TestCoercion ((:~:) a) where
  testCoercion Refl Refl = Just Coercion
