{-# LANGUAGE GADTs, PatternSynonyms, RoleAnnotations, ViewPatterns #-}

-- | Types as values that are labelled with the type, so that taking one apart teaches the type
-- checker something.
module Type.Reflection (
  Typeable, TypeRep, typeRep, typeOf, withTypeable, eqTypeRep, (:~:) (..), (:~~:) (..),
  pattern App, pattern Fun, pattern Con, pattern Con', typeRepTyCon, splitApps, rnfTypeRep,
  SomeTypeRep (..), someTypeRep, someTypeRepTyCon, rnfSomeTypeRep, TyCon, tyConModule, tyConName,
  rnfTyCon, Module, moduleName, modulePackage, rnfModule,
) where

import Data.Kind (Type)
import Data.Proxy
import Data.Type.Equality
import Data.Typeable (rnfTyCon)
import Data.Typeable qualified as Plain
import Dictum.Primitive (unsafeCoerce)
import Dictum.Reflection
import Dictum.Typeable hiding (TypeRep, typeOf, typeRep, typeRepTyCon)

-- | The type @a@.
type TypeRep :: k -> Type
newtype TypeRep a = TypeRep Plain.TypeRep
  deriving (Eq, Ord)

type role TypeRep nominal

instance Show (TypeRep a) where
  showsPrec precedence (TypeRep t) = showsPrec precedence t

instance TestEquality TypeRep where
  testEquality a b = (\HRefl -> Refl) <$> eqTypeRep a b

-- | The type.
typeRep :: forall a. Typeable a => TypeRep a
typeRep = TypeRep (Plain.typeRep (Proxy @a))

-- | The type of a value, which is not evaluated.
typeOf :: Typeable a => a -> TypeRep a
typeOf _ = typeRep

-- | Turns a type back into a constraint.
withTypeable :: forall a r. TypeRep a -> (Typeable a => r) -> r
withTypeable (TypeRep t) body = withMethod @(Typeable a) (Representation t :: Representation a) body

-- | A proof that two types are the same, if they are.
eqTypeRep :: forall a b. TypeRep a -> TypeRep b -> Maybe (a :~~: b)
eqTypeRep (TypeRep a) (TypeRep b) =
  if a == b then Just (unsafeCoerce (HRefl :: a :~~: a)) else Nothing

data Applied t where
  Applied :: TypeRep f -> TypeRep a -> Applied (f a)

data Arrow t where
  Arrow :: TypeRep a -> TypeRep b -> Arrow (a -> b)

-- | One type applied to another.
pattern App :: () => t ~ f a => TypeRep f -> TypeRep a -> TypeRep t
pattern App f a <- (applied -> Just (Applied f a))
  where App (TypeRep f) (TypeRep a) = TypeRep (applicationRepresentation f a)

applied :: TypeRep t -> Maybe (Applied t)
applied (TypeRep t) = case reverse (typeRepArgs t) of
  [] -> Nothing
  a : earlier -> Just (unsafeCoerce (Applied (TypeRep (reapplied earlier)) (TypeRep a)))
  where
    TyCon home name = Plain.typeRepTyCon t
    reapplied =
      foldr (flip applicationRepresentation) (constructorRepresentation home name (typeRepKinds t))

-- | The type of functions from one type to another.
pattern Fun :: () => t ~ (a -> b) => TypeRep a -> TypeRep b -> TypeRep t
pattern Fun a b <- (arrow -> Just (Arrow a b))
  where Fun (TypeRep a) (TypeRep b) = TypeRep (functionRepresentation a b)

arrow :: TypeRep t -> Maybe (Arrow t)
arrow (TypeRep t) = case typeRepArgs t of
  [a, b] | t == functionRepresentation a b -> Just (unsafeCoerce (Arrow (TypeRep a) (TypeRep b)))
  _ -> Nothing

-- | A constructor that is applied to nothing.
pattern Con :: TyCon -> TypeRep a
pattern Con constructor <- (splitApps -> (constructor, []))

-- | 'Con' with the constructor's kind arguments.
pattern Con' :: TyCon -> [SomeTypeRep] -> TypeRep a
pattern Con' constructor kinds <- ((\t -> (t, kindArguments t)) -> (Con constructor, kinds))

kindArguments :: TypeRep a -> [SomeTypeRep]
kindArguments (TypeRep t) = map some (typeRepKinds t)

-- | The outermost constructor.
typeRepTyCon :: TypeRep a -> TyCon
typeRepTyCon = fst . splitApps

-- | The outermost constructor and its arguments.
splitApps :: TypeRep a -> (TyCon, [SomeTypeRep])
splitApps (TypeRep t) = map some <$> Plain.splitTyConApp t

-- | Evaluates a type fully.
rnfTypeRep :: TypeRep a -> ()
rnfTypeRep (TypeRep t) = Plain.rnfTypeRep t

-- | Any type.
data SomeTypeRep = forall k (a :: k). SomeTypeRep !(TypeRep a)

some :: Plain.TypeRep -> SomeTypeRep
some t = SomeTypeRep (TypeRep t :: TypeRep ())

instance Eq SomeTypeRep where
  SomeTypeRep (TypeRep a) == SomeTypeRep (TypeRep b) = a == b

instance Ord SomeTypeRep where
  compare (SomeTypeRep (TypeRep a)) (SomeTypeRep (TypeRep b)) = compare a b

instance Show SomeTypeRep where
  showsPrec precedence (SomeTypeRep t) = showsPrec precedence t

-- | The type that a proxy stands for.
someTypeRep :: Typeable a => proxy a -> SomeTypeRep
someTypeRep = some . Plain.typeRep

-- | The outermost constructor.
someTypeRepTyCon :: SomeTypeRep -> TyCon
someTypeRepTyCon (SomeTypeRep t) = typeRepTyCon t

-- | Evaluates a type fully.
rnfSomeTypeRep :: SomeTypeRep -> ()
rnfSomeTypeRep (SomeTypeRep t) = rnfTypeRep t

-- | A module of a package.
data Module = Module {modulePackage :: String, moduleName :: String}
  deriving (Eq)

-- | Evaluates a module's names fully.
rnfModule :: Module -> ()
rnfModule (Module package name) = foldr seq () (package ++ name)
