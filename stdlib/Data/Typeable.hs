{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}

-- | Types as values, and casts that are checked at run time.
module Data.Typeable
  ( -- * Types of values
    Typeable, typeOf, typeRep, typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7
    -- * Casts
  , (:~:) (..), (:~~:) (..), cast, eqT, gcast, gcast1, gcast2, Proxy (..)
    -- * Representations
  , TypeRep, rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs
  , typeRepTyCon, TyCon, tyConModule, tyConName, rnfTyCon
  ) where

import Data.Proxy
import Data.Type.Equality
import Dictum.Primitive (unsafeCoerce)
import Dictum.Typeable

-- | A proof that two types are the same, if they are.
eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT
  | typeRep (Proxy :: Proxy a) == typeRep (Proxy :: Proxy b) = Just (unsafeCoerce (Refl :: a :~: a))
  | otherwise = Nothing

-- | 'cast' under a type constructor.
gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast = castIfSame (Proxy :: Proxy a) (Proxy :: Proxy b)

-- | 'gcast' for a constructor with one argument.
gcast1 :: forall c t u a. (Typeable t, Typeable u) => c (t a) -> Maybe (c (u a))
gcast1 = castIfSame (Proxy :: Proxy t) (Proxy :: Proxy u)

-- | 'gcast' for a constructor with two arguments.
gcast2 :: forall c t u a b. (Typeable t, Typeable u) => c (t a b) -> Maybe (c (u a b))
gcast2 = castIfSame (Proxy :: Proxy t) (Proxy :: Proxy u)

castIfSame :: (Typeable t, Typeable u) => Proxy t -> Proxy u -> a -> Maybe b
castIfSame from to x = if typeRep from == typeRep to then Just (unsafeCoerce x) else Nothing

-- | Evaluates a type fully.
rnfTypeRep :: TypeRep -> ()
rnfTypeRep t = foldr (seq . rnfTypeRep) (rnfTyCon (typeRepTyCon t)) (typeRepArgs t)

-- | Evaluates a constructor fully.
rnfTyCon :: TyCon -> ()
rnfTyCon (TyCon home name) = foldr seq () (home ++ name)

-- | Writes a type.
showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

-- | The type of functions from one type to another.
mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy = functionRepresentation

-- | The type of a function's result, if it takes an argument of the second type.
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case typeRepArgs function of
  [_, result] | function == mkFunTy argument result -> Just result
  _ -> Nothing

-- | A type's outermost constructor and its arguments.
splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp t = (typeRepTyCon t, typeRepArgs t)

-- | The constructor of a value's type, which has one argument.
typeOf1 :: forall t a. Typeable t => t a -> TypeRep
typeOf1 _ = typeRep (Proxy :: Proxy t)

-- | The constructor of a value's type, which has two arguments.
typeOf2 :: forall t a b. Typeable t => t a b -> TypeRep
typeOf2 _ = typeRep (Proxy :: Proxy t)

-- | The constructor of a value's type, which has three arguments.
typeOf3 :: forall t a b c. Typeable t => t a b c -> TypeRep
typeOf3 _ = typeRep (Proxy :: Proxy t)

-- | The constructor of a value's type, which has four arguments.
typeOf4 :: forall t a b c d. Typeable t => t a b c d -> TypeRep
typeOf4 _ = typeRep (Proxy :: Proxy t)

-- | The constructor of a value's type, which has five arguments.
typeOf5 :: forall t a b c d e. Typeable t => t a b c d e -> TypeRep
typeOf5 _ = typeRep (Proxy :: Proxy t)

-- | The constructor of a value's type, which has six arguments.
typeOf6 :: forall t a b c d e f. Typeable t => t a b c d e f -> TypeRep
typeOf6 _ = typeRep (Proxy :: Proxy t)

-- | The constructor of a value's type, which has seven arguments.
typeOf7 :: forall t a b c d e f g. Typeable t => t a b c d e f g -> TypeRep
typeOf7 _ = typeRep (Proxy :: Proxy t)
