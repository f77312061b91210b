{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}

-- | Any algebraic type as sums of products, so that one function can work on all of them.
module GHC.Generics
  ( -- * Converting
    Generic (..), Generic1 (..), Generically (..)
    -- * Representations
  , V1, U1 (..), Par1 (..), Rec1 (..), K1 (..), M1 (..), (:+:) (..), (:*:) (..), (:.:) (..)
  , Rec0, R, D1, C1, S1, D, C, S
    -- * Names and other details
  , Datatype (..), Constructor (..), Selector (..), Meta (..), Fixity (..), FixityI (..), prec
  , Associativity (..), SourceUnpackedness (..), SourceStrictness (..), DecidedStrictness (..)
  ) where

import Data.Complex (Complex (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Monoid qualified as Monoid
import Data.Ord (Down (..))
import Data.Proxy
import Data.Void (Void)
import Dictum.Exception (ExitCode (..))
import Dictum.Types (NonEmpty (..), Type)
import GHC.TypeLits (KnownNat, KnownSymbol, Natural, Symbol, natVal, symbolVal)

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

-- | Types that convert to and from a representation. The compiler derives it.
class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

-- | 'Generic' for a type constructor.
class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

-- | No constructors.
data V1 p
  deriving (Functor, Foldable, Traversable)

-- | No fields.
data U1 p = U1
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | A field that is the parameter.
newtype Par1 p = Par1 {unPar1 :: p}
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | A field that is a constructor applied to the parameter.
newtype Rec1 f p = Rec1 {unRec1 :: f p}
  deriving (Functor, Foldable, Traversable)

-- | A field that does not mention the parameter.
newtype K1 (i :: Type) c p = K1 {unK1 :: c}
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | A representation labelled with details.
newtype M1 (i :: Type) (c :: Meta) f p = M1 {unM1 :: f p}
  deriving (Functor, Foldable, Traversable)

-- | A choice of constructors.
data (f :+: g) p = L1 (f p) | R1 (g p)
  deriving (Functor, Foldable, Traversable)

-- | Several fields.
data (f :*: g) p = f p :*: g p
  deriving (Functor, Foldable, Traversable)

-- | One constructor inside another.
newtype (f :.: g) p = Comp1 {unComp1 :: f (g p)}
  deriving (Functor, Foldable, Traversable)

deriving instance Eq (f p) => Eq (Rec1 f p)
deriving instance Show (f p) => Show (Rec1 f p)
deriving instance Eq (f p) => Eq (M1 i c f p)
deriving instance Ord (f p) => Ord (M1 i c f p)
deriving instance Show (f p) => Show (M1 i c f p)
deriving instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
deriving instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
deriving instance Ord (f p) => Ord (Rec1 f p)
deriving instance Eq (f (g p)) => Eq ((f :.: g) p)
deriving instance Show (f (g p)) => Show ((f :.: g) p)
deriving instance Semigroup c => Semigroup (K1 i c p)
deriving instance Monoid c => Monoid (K1 i c p)
deriving instance Semigroup (f p) => Semigroup (M1 i c f p)
deriving instance Monoid (f p) => Monoid (M1 i c f p)
deriving instance Applicative f => Applicative (Rec1 f)
deriving instance Applicative f => Applicative (M1 i c f)

instance Semigroup (U1 p) where
  _ <> _ = U1

instance Monoid (U1 p) where
  mempty = U1

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where
  (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = mempty :*: mempty

instance Applicative U1 where
  pure _ = U1
  _ <*> _ = U1

instance Applicative Par1 where
  pure = Par1
  Par1 f <*> Par1 x = Par1 (f x)

instance Monoid c => Applicative (K1 i c) where
  pure _ = mempty
  K1 a <*> K1 b = K1 (a <> b)

instance (Applicative f, Applicative g) => Applicative (f :*: g) where
  pure x = pure x :*: pure x
  (f :*: g) <*> (x :*: y) = (f <*> x) :*: (g <*> y)

instance (Applicative f, Applicative g) => Applicative (f :.: g) where
  pure = Comp1 . pure . pure
  Comp1 f <*> Comp1 x = Comp1 (liftA2 (<*>) f x)

-- | A type whose instances come from its representation, for use with @deriving via@.
newtype Generically a = Generically a

instance (Generic a, Semigroup (Rep a ())) => Semigroup (Generically a) where
  Generically x <> Generically y = Generically (to (from x <> from y :: Rep a ()))

instance (Generic a, Monoid (Rep a ())) => Monoid (Generically a) where
  mempty = Generically (to (mempty :: Rep a ()))

-- | The tag of a field.
data R

-- | The tag of the details of a type.
data D

-- | The tag of the details of a constructor.
data C

-- | The tag of the details of a field.
data S

-- | A field.
type Rec0 = K1 R

-- | A type with its details.
type D1 = M1 D

-- | A constructor with its details.
type C1 = M1 C

-- | A field with its details.
type S1 = M1 S

-- | The details of a type, a constructor or a field, as the methods below give them.
data Meta
  = MetaData Symbol Symbol Symbol Bool
  | MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

-- | How a constructor is written.
data Fixity = Prefix | Infix Associativity Int
  deriving (Eq, Ord, Show)

-- | 'Fixity' as a kind.
data FixityI = PrefixI | InfixI Associativity Natural

-- | How tightly a constructor binds.
prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ level) = level

-- | Which way an operator groups.
data Associativity = LeftAssociative | RightAssociative | NotAssociative
  deriving (Eq, Ord, Enum, Bounded, Show)

-- | A field's pragma.
data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Enum, Bounded, Show)

-- | A field's @~@ or @!@.
data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Enum, Bounded, Show)

-- | What the compiler made of a field.
data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Enum, Bounded, Show)

-- | The details of a type.
class Datatype (d :: Meta) where
  datatypeName, moduleName, packageName :: t d (f :: k -> Type) (a :: k) -> String
  isNewtype :: t d (f :: k -> Type) (a :: k) -> Bool

-- | The details of a constructor.
class Constructor (c :: Meta) where
  conName :: t c (f :: k -> Type) (a :: k) -> String
  conFixity :: t c (f :: k -> Type) (a :: k) -> Fixity
  conIsRecord :: t c (f :: k -> Type) (a :: k) -> Bool

-- | The details of a field. One outside a record has an empty name.
class Selector (s :: Meta) where
  selName :: t s (f :: k -> Type) (a :: k) -> String
  selSourceUnpackedness :: t s (f :: k -> Type) (a :: k) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: k -> Type) (a :: k) -> SourceStrictness
  selDecidedStrictness :: t s (f :: k -> Type) (a :: k) -> DecidedStrictness

instance (KnownSymbol name, KnownSymbol home, KnownSymbol package, Known wraps Bool)
  => Datatype ('MetaData name home package wraps) where
  datatypeName _ = symbolVal (Proxy :: Proxy name)
  moduleName _ = symbolVal (Proxy :: Proxy home)
  packageName _ = symbolVal (Proxy :: Proxy package)
  isNewtype _ = known (Proxy :: Proxy wraps)

instance (KnownSymbol name, Known fixity Fixity, Known record Bool)
  => Constructor ('MetaCons name fixity record) where
  conName _ = symbolVal (Proxy :: Proxy name)
  conFixity _ = known (Proxy :: Proxy fixity)
  conIsRecord _ = known (Proxy :: Proxy record)

instance ( Known name String, Known pragma SourceUnpackedness, Known mark SourceStrictness
         , Known decided DecidedStrictness ) => Selector ('MetaSel name pragma mark decided) where
  selName _ = known (Proxy :: Proxy name)
  selSourceUnpackedness _ = known (Proxy :: Proxy pragma)
  selSourceStrictness _ = known (Proxy :: Proxy mark)
  selDecidedStrictness _ = known (Proxy :: Proxy decided)

-- A detail as a value.
class Known detail value where
  known :: Proxy detail -> value

instance Known ('Nothing :: Maybe Symbol) String where known _ = ""
instance KnownSymbol name => Known ('Just name) String where
  known _ = symbolVal (Proxy :: Proxy name)

instance Known 'PrefixI Fixity where known _ = Prefix

instance (Known side Associativity, KnownNat level) => Known ('InfixI side level) Fixity where
  known _ = Infix (known (Proxy :: Proxy side)) (fromInteger (natVal (Proxy :: Proxy level)))

instance Known 'False Bool where known _ = False
instance Known 'True Bool where known _ = True
instance Known 'LeftAssociative Associativity where known _ = LeftAssociative
instance Known 'RightAssociative Associativity where known _ = RightAssociative
instance Known 'NotAssociative Associativity where known _ = NotAssociative
instance Known 'NoSourceUnpackedness SourceUnpackedness where known _ = NoSourceUnpackedness
instance Known 'SourceNoUnpack SourceUnpackedness where known _ = SourceNoUnpack
instance Known 'SourceUnpack SourceUnpackedness where known _ = SourceUnpack
instance Known 'NoSourceStrictness SourceStrictness where known _ = NoSourceStrictness
instance Known 'SourceLazy SourceStrictness where known _ = SourceLazy
instance Known 'SourceStrict SourceStrictness where known _ = SourceStrict
instance Known 'DecidedLazy DecidedStrictness where known _ = DecidedLazy
instance Known 'DecidedStrict DecidedStrictness where known _ = DecidedStrict
instance Known 'DecidedUnpack DecidedStrictness where known _ = DecidedUnpack

deriving instance Generic ()
deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic [a]
deriving instance Generic (NonEmpty a)
deriving instance Generic (Maybe a)
deriving instance Generic (Either a b)
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)
deriving instance Generic Void
deriving instance Generic ExitCode
deriving instance Generic Monoid.All
deriving instance Generic Monoid.Any
deriving instance Generic (Const a b)
deriving instance Generic (Complex a)
deriving instance Generic (Down a)
deriving instance Generic (Identity a)
deriving instance Generic (Proxy a)
deriving instance Generic (Monoid.Dual a)
deriving instance Generic (Monoid.Endo a)
deriving instance Generic (Monoid.First a)
deriving instance Generic (Monoid.Last a)
deriving instance Generic (Monoid.Product a)
deriving instance Generic (Monoid.Sum a)
deriving instance Generic1 Identity
deriving instance Generic1 []
deriving instance Generic1 NonEmpty
deriving instance Generic1 Maybe
deriving instance Generic1 (Either a)
deriving instance Generic1 ((,) a)
