{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}

-- | Proofs that two types are the same.
module Data.Type.Equality
  ( (:~:) (..), (:~~:) (..), type (~), type (~~), TestEquality (..), type (==)
  , sym, trans, castWith, gcastWith, apply, inner, outer
  ) where

import Control.Category qualified as Category
import Data.Type.Bool
import Dictum.Types (Type, type (~~))

infix 4 :~:, :~~:, ==

-- | Matching on it tells the type checker that the two types are the same.
type (:~:) :: k -> k -> Type
data a :~: b where
  Refl :: a :~: a

-- | Like ':~:', for types whose kinds are not yet known to be the same.
type (:~~:) :: k -> l -> Type
data a :~~: b where
  HRefl :: a :~~: a

instance Eq (a :~: b) where
  _ == _ = True

instance Ord (a :~: b) where
  compare _ _ = EQ

instance Show (a :~: b) where
  show Refl = "Refl"

instance Eq (a :~~: b) where
  _ == _ = True

instance Ord (a :~~: b) where
  compare _ _ = EQ

instance Show (a :~~: b) where
  show HRefl = "HRefl"

instance Category.Category (:~:) where
  id = Refl
  later . earlier = trans earlier later

-- | Types whose values tell what their parameter is.
class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl

-- | Whether two types are the same.
type (==) :: k -> k -> Bool
type family a == b where
  f a == g b = f == g && a == b
  a == a = 'True
  _ == _ = 'False

-- | Equality is symmetric.
sym :: a :~: b -> b :~: a
sym Refl = Refl

-- | Equality is transitive.
trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

-- | The same value at the other type.
castWith :: a :~: b -> a -> b
castWith Refl x = x

-- | An expression checked with an equality in scope.
gcastWith :: a :~: b -> (a ~ b => r) -> r
gcastWith Refl x = x

-- | Equal functions of equal arguments are equal.
apply :: f :~: g -> a :~: b -> f a :~: g b
apply Refl Refl = Refl

-- | Equal applications have equal arguments.
inner :: f a :~: g b -> a :~: b
inner Refl = Refl

-- | Equal applications have equal functions.
outer :: f a :~: g b -> f :~: g
outer Refl = Refl
