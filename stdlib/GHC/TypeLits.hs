{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, NoStarIsType, TypeFamilies #-}

-- | Numbers, strings and characters as types, and errors of the user's own. The compiler solves the
-- classes and reduces the families.
module GHC.TypeLits
  ( -- * Kinds
    Natural, Nat, Symbol
    -- * From types to values and back
  , KnownNat, natVal, SomeNat (..), someNatVal, sameNat
  , KnownSymbol, symbolVal, SomeSymbol (..), someSymbolVal, sameSymbol
  , KnownChar, charVal, SomeChar (..), someCharVal, sameChar
    -- * Functions on types
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2
  , CmpNat, CmpSymbol, AppendSymbol
    -- * Errors
  , TypeError, ErrorMessage (..)
  ) where

import Data.Proxy
import Data.Type.Equality ((:~:) (..))
import Dictum.Primitive (unsafeCoerce)
import Dictum.Reflection
import Dictum.Types (Natural, Symbol)

infix 4 <=, <=?
infixl 6 +, -, :<>:
infixl 7 *, `Div`, `Mod`
infixr 8 ^
infixl 5 :$$:

-- | The kind of type-level numbers.
type Nat = Natural

-- The value of a literal type.
newtype Value t a = Value a

-- | Numbers that are known at run time.
class KnownNat (n :: Natural) where
  knownNatural :: Value n Natural

-- | Strings that are known at run time.
class KnownSymbol (s :: Symbol) where
  knownString :: Value s String

-- | Characters that are known at run time.
class KnownChar (c :: Char) where
  knownCharacter :: Value c Char

-- | The value of a type-level number.
natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = case knownNatural :: Value n Natural of Value n -> toInteger n

-- | The value of a type-level string.
symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = case knownString :: Value s String of Value text -> text

-- | The value of a type-level character.
charVal :: forall c proxy. KnownChar c => proxy c -> Char
charVal _ = case knownCharacter :: Value c Char of Value c -> c

-- | A type-level number that is not known until run time.
data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

-- | A type-level string that is not known until run time.
data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

-- | A type-level character that is not known until run time.
data SomeChar = forall c. KnownChar c => SomeChar (Proxy c)

-- Stands for the type of a value that is given at run time.
type family Unknown :: k

-- | A number as a type, unless it is negative.
someNatVal :: Integer -> Maybe SomeNat
someNatVal n
  | n < 0 = Nothing
  | otherwise =
      Just (withMethod @(KnownNat Unknown) n (SomeNat (Proxy :: Proxy (Unknown :: Natural))))

-- | A string as a type.
someSymbolVal :: String -> SomeSymbol
someSymbolVal text =
  withMethod @(KnownSymbol Unknown) text (SomeSymbol (Proxy :: Proxy (Unknown :: Symbol)))

-- | A character as a type.
someCharVal :: Char -> SomeChar
someCharVal c = withMethod @(KnownChar Unknown) c (SomeChar (Proxy :: Proxy (Unknown :: Char)))

-- | A proof that two numbers are the same, if they are.
sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat a b = proofIf (natVal a == natVal b)

-- | A proof that two strings are the same, if they are.
sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol a b = proofIf (symbolVal a == symbolVal b)

-- | A proof that two characters are the same, if they are.
sameChar :: (KnownChar a, KnownChar b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameChar a b = proofIf (charVal a == charVal b)

proofIf :: Bool -> Maybe (a :~: b)
proofIf same = if same then Just (unsafeCoerce (Refl :: () :~: ())) else Nothing

instance Eq SomeNat where
  a == b = compare a b == EQ

instance Ord SomeNat where
  compare (SomeNat a) (SomeNat b) = compare (natVal a) (natVal b)

instance Show SomeNat where
  showsPrec precedence (SomeNat n) = showsPrec precedence (natVal n)

instance Eq SomeSymbol where
  a == b = compare a b == EQ

instance Ord SomeSymbol where
  compare (SomeSymbol a) (SomeSymbol b) = compare (symbolVal a) (symbolVal b)

instance Show SomeSymbol where
  showsPrec _ (SomeSymbol s) = shows (symbolVal s)

instance Eq SomeChar where
  a == b = compare a b == EQ

instance Ord SomeChar where
  compare (SomeChar a) (SomeChar b) = compare (charVal a) (charVal b)

instance Show SomeChar where
  showsPrec _ (SomeChar c) = shows (charVal c)

-- | Holds when one number is at most another.
type a <= b = (a <=? b) ~ 'True

-- | Whether one number is at most another.
type family (a :: Natural) <=? (b :: Natural) :: Bool

-- | The sum.
type family (a :: Natural) + (b :: Natural) :: Natural

-- | The difference, which does not reduce if it would be negative.
type family (a :: Natural) - (b :: Natural) :: Natural

-- | The product.
type family (a :: Natural) * (b :: Natural) :: Natural

-- | A power.
type family (a :: Natural) ^ (b :: Natural) :: Natural

-- | The quotient, rounded down.
type family Div (a :: Natural) (b :: Natural) :: Natural

-- | The remainder.
type family Mod (a :: Natural) (b :: Natural) :: Natural

-- | The logarithm in base 2, rounded down.
type family Log2 (a :: Natural) :: Natural

-- | The order of two numbers.
type family CmpNat (a :: Natural) (b :: Natural) :: Ordering

-- | The order of two strings.
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering

-- | One string after another.
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol

-- | A type that makes the compiler report this message.
type family TypeError (message :: ErrorMessage) :: k

-- | Text, a type, two messages side by side, or one above the other.
data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage
  | ErrorMessage :$$: ErrorMessage
