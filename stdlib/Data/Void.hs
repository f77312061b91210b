-- | The type with no values.
module Data.Void (Void, absurd, vacuous) where

import Dictum.Exception (Exception)

-- | A type with no constructors.
data Void

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ = absurd

instance Read Void where
  readsPrec _ _ = []

instance Semigroup Void where
  a <> _ = a

instance Exception Void

-- | Anything follows from a value that cannot exist.
absurd :: Void -> a
absurd nothing = case nothing of {}

-- | A structure with no elements, at any element type.
vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd
