{-# LANGUAGE NoImplicitPrelude #-}

-- | Types as values. The compiler solves 'Typeable' for every type, with the functions here.
module Dictum.Typeable
  ( -- * Representations
    Typeable (..), Representation (..), TypeRep, TyCon (..), typeRep, typeOf, cast
  , typeRepTyCon, typeRepArgs, typeRepKinds, functionRepresentation
    -- * For generated code
  , constructorRepresentation, applicationRepresentation
  , naturalRepresentation, symbolRepresentation, rowRepresentation
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.List
import Dictum.Num
import Dictum.Primitive
import Dictum.Show
import Dictum.Types

-- | Types that can be told apart at run time.
class Typeable a where
  representation :: Representation a

-- | A 'TypeRep' labelled with the type that it stands for.
newtype Representation a = Representation TypeRep

-- | A type constructor.
data TyCon = TyCon {tyConModule :: String, tyConName :: String}
  deriving (Eq, Ord)

instance Show TyCon where
  showsPrec _ constructor = showString (tyConName constructor)

-- | A type: a hash of the whole, its constructor, the constructor's kind arguments, and its
-- arguments.
data TypeRep = TypeRep !Int TyCon [TypeRep] [TypeRep]

instance Eq TypeRep where
  a@(TypeRep hashA _ _ _) == b@(TypeRep hashB _ _ _) =
    hashA == hashB && (samePointer a b || compare a b == EQ)

instance Ord TypeRep where
  compare (TypeRep hashA a kindsA argumentsA) (TypeRep hashB b kindsB argumentsB) =
    compare (hashA, a, kindsA, argumentsA) (hashB, b, kindsB, argumentsB)

instance Show TypeRep where
  showsPrec precedence (TypeRep _ (TyCon home name) kinds arguments) = case (name, arguments) of
    ("Type", []) | home == "Dictum.Types" -> showChar '*'
    ("Record", [row]) | home == "Dictum.Types" -> shows row
    ("#{}", []) -> showString name
    ("#{}", _) -> showString "#{" . foldr1 (\a b -> a . showChar ',' . b) fields . showString " }"
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) ->
      showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    ('(' : _, first : others) | length name == length arguments + 1 ->
      showParen True (showsPrec 10 first . each ',' others)
    _ -> showParen (precedence > 9 && not (null applied)) (constructor . each ' ' applied)
    where
      applied = kinds ++ arguments
      fields = zipWith field kinds arguments
      field label t = showString (' ' : tyConName (typeRepTyCon label)) . showString " :: " . shows t
      constructor = showParen (isOperator (head name)) (showString name)
      isOperator c = not (isAlphaNum c || c `elem` "_'\"([")
      each separator types rest = foldr (\t more -> separator : showsPrec 10 t more) rest types

-- | The type that a proxy stands for.
typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = case representation :: Representation a of Representation found -> found

-- | The type of a value, which is not evaluated.
typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = case representation :: Representation a of Representation found -> found

-- | The same value, if the two types are the same.
cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = case representation :: Representation b of
  Representation wanted -> if typeOf x == wanted then Just (unsafeCoerce x) else Nothing
{-# NOINLINE cast #-}

-- | A type's outermost constructor.
typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon (TypeRep _ constructor _ _) = constructor

-- | What a type's outermost constructor is applied to.
typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs (TypeRep _ _ _ arguments) = arguments

-- | The kind arguments of a type's outermost constructor.
typeRepKinds :: TypeRep -> [TypeRep]
typeRepKinds (TypeRep _ _ kinds _) = kinds

-- | The type of functions from one type to another.
functionRepresentation :: TypeRep -> TypeRep -> TypeRep
functionRepresentation from to =
  arrow `applicationRepresentation` from `applicationRepresentation` to
  where arrow = constructorRepresentation "Dictum.Builtin" "->" []

-- | A constructor, from its module, its name and its kind arguments.
constructorRepresentation :: String -> String -> [TypeRep] -> TypeRep
constructorRepresentation home name kinds =
  TypeRep (foldl' (\hash c -> mix hash (ord c)) 0 name) (TyCon home name) kinds []
{-# NOINLINE constructorRepresentation #-}

-- | One type applied to another.
applicationRepresentation :: TypeRep -> TypeRep -> TypeRep
applicationRepresentation (TypeRep hash constructor kinds earlier) argument@(TypeRep other _ _ _) =
  TypeRep (mix hash other) constructor kinds (earlier ++ [argument])
{-# NOINLINE applicationRepresentation #-}

mix :: Int -> Int -> Int
mix hash n = hash * 1099511628211 + n

-- | A type-level number.
naturalRepresentation :: Natural -> TypeRep
naturalRepresentation n = constructorRepresentation "GHC.TypeLits" (show n) []

-- | A type-level string.
symbolRepresentation :: String -> TypeRep
symbolRepresentation text = constructorRepresentation "GHC.TypeLits" (show text) []

-- | A row, from its labels in order, their types, and its tail if it has one. The labels stand
-- where kind arguments would.
rowRepresentation :: [String] -> [TypeRep] -> [TypeRep] -> TypeRep
rowRepresentation labels types tails =
  TypeRep (foldl' (\hash (TypeRep other _ _ _) -> mix hash other) 0 (names ++ fields)) row names fields
  where
    row = TyCon "Dictum.Types" "#{}"
    own = zip [constructorRepresentation "" label [] | label <- labels] types
    (names, fields) = unzip (merge own [field | TypeRep _ _ ls ts <- tails, field <- zip ls ts])
    merge (x : xs) (y : ys)
      | typeRepTyCon (fst x) <= typeRepTyCon (fst y) = x : merge xs (y : ys)
      | otherwise = y : merge (x : xs) ys
    merge xs ys = xs ++ ys
{-# NOINLINE rowRepresentation #-}
