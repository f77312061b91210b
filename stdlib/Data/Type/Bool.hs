{-# LANGUAGE DataKinds, TypeFamilyDependencies #-}

-- | Logic on types.
module Data.Type.Bool (If, type (&&), type (||), Not) where

infixr 3 &&
infixr 2 ||

-- | One of two types.
type If :: Bool -> k -> k -> k
type family If condition yes no where
  If 'True yes _ = yes
  If 'False _ no = no

-- | Whether both hold.
type family (a :: Bool) && (b :: Bool) :: Bool where
  'False && _ = 'False
  'True && a = a
  _ && 'False = 'False
  a && 'True = a
  a && a = a

-- | Whether either holds.
type family (a :: Bool) || (b :: Bool) :: Bool where
  'False || a = a
  'True || _ = 'True
  a || 'False = a
  _ || 'True = 'True
  a || a = a

-- | The opposite.
type family Not (a :: Bool) = (result :: Bool) | result -> a where
  Not 'False = 'True
  Not 'True = 'False
