{-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeFamilyDependencies, TypeOperators, RankNTypes, FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, ScopedTypeVariables, TypeApplications, AllowAmbiguousTypes, UndecidableInstances, ConstraintKinds, PolyKinds, LambdaCase, FunctionalDependencies, QuantifiedConstraints, StandaloneKindSignatures, DerivingVia, DeriveTraversable, StandaloneDeriving, DeriveGeneric, DefaultSignatures, DeriveAnyClass, InstanceSigs, PatternSynonyms, ViewPatterns, GeneralizedNewtypeDeriving, NoStarIsType, RoleAnnotations #-}
import Prelude hiding (id, (.))
import Control.Category
import Control.Monad.State
import Control.Monad.Reader
import Data.Kind
import Data.Proxy
import Data.Functor.Identity
import Data.Type.Equality
import Data.Coerce
import Data.Void
import GHC.Generics
import GHC.TypeLits
import GHC.Records
import Type.Reflection hiding (App)

type family HKD f a where { HKD Identity a = a; HKD f a = f a }
data Person f = Person {name :: HKD f String, age :: HKD f Int} deriving Generic
deriving instance (Show (HKD f String), Show (HKD f Int)) => Show (Person f)

class Validate i o where validate' :: i p -> Maybe (o p)
instance Validate (K1 a (Maybe k)) (K1 a k) where validate' (K1 k) = K1 <$> k
instance (Validate i o, Validate j q) => Validate (i :*: j) (o :*: q) where
  validate' (l :*: r) = (:*:) <$> validate' l <*> validate' r
instance Validate i o => Validate (M1 a b i) (M1 c d o) where validate' (M1 x) = M1 <$> validate' x
validate :: (Generic (f Maybe), Generic (f Identity), Validate (Rep (f Maybe)) (Rep (f Identity))) => f Maybe -> Maybe (f Identity)
validate = fmap to . validate' . from

type family Sing :: k -> Type
data SBool :: Bool -> Type where { SFalse :: SBool 'False; STrue :: SBool 'True }
type instance Sing = SBool
data SList :: forall a. [a] -> Type where
  SNil :: SList '[]
  SCons :: Sing x -> Sing xs -> SList (x : xs)
type instance Sing = SList
data SomeSing k = forall (a :: k). SomeSing (Sing a)
class SingKind k where
  type Demote k = (r :: Type) | r -> k
  fromSing :: Sing (a :: k) -> Demote k
  toSing :: Demote k -> SomeSing k
instance SingKind Bool where
  type Demote Bool = Bool
  fromSing = \case STrue -> True; SFalse -> False
  toSing b = if b then SomeSing STrue else SomeSing SFalse
instance SingKind a => SingKind [a] where
  type Demote [a] = [Demote a]
  fromSing SNil = []
  fromSing (SCons x xs) = fromSing x : fromSing xs
  toSing [] = SomeSing SNil
  toSing (x : xs) = case (toSing x :: SomeSing a, toSing xs :: SomeSing [a]) of
    (SomeSing y, SomeSing ys) -> SomeSing (SCons y ys)
class SingI (a :: k) where sing :: Sing a
instance SingI 'True where sing = STrue
instance SingI 'False where sing = SFalse
instance SingI '[] where sing = SNil
instance (SingI x, SingI xs) => SingI (x : xs) where sing = SCons sing sing
demote :: forall {k} (a :: k). (SingKind k, SingI a) => Demote k
demote = fromSing (sing @k @a)

data TyFun a b
type a ~> b = TyFun a b -> Type
type family Apply (f :: a ~> b) (x :: a) :: b
data NotSym :: Bool ~> Bool
type instance Apply NotSym 'True = 'False
type instance Apply NotSym 'False = 'True
type Each :: (a ~> b) -> [a] -> [b]
type family Each f xs where { Each _ '[] = '[]; Each f (x : xs) = Apply f x : Each f xs }

type Path :: forall k. (k -> k -> Type) -> k -> k -> Type
data Path e a b where { Stay :: Path e a a; Step :: e a b -> Path e b c -> Path e a c }
instance Category (Path e) where
  id = Stay
  p . Stay = p
  p . Step e q = Step e (p . q)
foldPath :: Category c => (forall x y. e x y -> c x y) -> Path e a b -> c a b
foldPath _ Stay = id
foldPath f (Step e p) = foldPath f p . f e

newtype Mod (n :: Nat) = Mod Integer deriving newtype (Show, Eq)
type role Mod nominal
instance KnownNat n => Num (Main.Mod n) where
  Mod a + Mod b = fromInteger (a + b)
  Mod a * Mod b = fromInteger (a * b)
  negate (Mod a) = fromInteger (negate a)
  abs = id
  signum = id
  fromInteger :: Integer -> Main.Mod n
  fromInteger a = Mod (a `mod` natVal (Proxy @n))

data Dyn = forall a. Dyn (TypeRep a) a
unwrap :: forall a. Typeable a => Dyn -> Maybe a
unwrap (Dyn r v) = (\HRefl -> v) <$> eqTypeRep r (typeRep @a)
pattern As :: forall a. Typeable a => a -> Dyn
pattern As x <- (unwrap -> Just x)
  where As x = Dyn typeRep x

class Monad m => MonadLog m where
  say :: String -> m ()
  default say :: (MonadTrans t, MonadLog n, m ~ t n) => String -> m ()
  say = lift . say
instance MonadLog IO where say = putStrLn
instance MonadLog m => MonadLog (StateT s m)
instance MonadLog m => MonadLog (ReaderT s m)
newtype App m a = App (ReaderT Int (StateT Int m) a)
  deriving newtype (Functor, Applicative, Monad, MonadReader Int, MonadState Int, MonadLog)

class Monad m => Join m where join' :: m (m a) -> m a
instance Join Maybe where join' = join
newtype Over m a = Over (m a) deriving newtype (Functor, Applicative, Monad)
deriving newtype instance (Join m, forall a b. Coercible a b => Coercible (m a) (m b)) => Join (Over m)

data Point = Point {px :: Int, py :: Int}

class Format (s :: [Symbol]) r where format :: String -> r
instance r ~ String => Format '[] r where format = id
instance {-# OVERLAPPING #-} (r ~ (Int -> q), Format s q) => Format ("%d" : s) r where format acc n = format @s (acc ++ show n)
instance (KnownSymbol x, Format s r) => Format (x : s) r where format acc = format @s (acc ++ symbolVal (Proxy @x))

main = do
  print (validate (Person (Just "Ann") (Just 3)), validate (Person Nothing (Just 3)))
  print (demote @(Each NotSym '[True, False]))
  case toSing [True, True] of SomeSing s -> print (fromSing s)
  print (foldPath id (Step length (Step even Stay)) "ab")
  case someNatVal 7 of Just (SomeNat (_ :: Proxy n)) -> print (3 ^ 5 :: Main.Mod n)
  print (natVal (Proxy @(2 ^ 10 * 3 - Log2 8)))
  print [x :: Int | As x <- [As 'a', As (2 :: Int)]]
  let App app = ask >>= put >> gets show >>= say
  evalStateT (runReaderT app 5) 0
  let Over r = join' (Over (Just (Over (Just 1)))) in print r
  print (getField @"py" (Point 1 2))
  putStrLn (format @'["a=", "%d", " b=", "%d"] "" 1 2)
