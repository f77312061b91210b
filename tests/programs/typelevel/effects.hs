{-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeOperators, RankNTypes, FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, ScopedTypeVariables, TypeApplications, AllowAmbiguousTypes, UndecidableInstances, ConstraintKinds, PolyKinds, LambdaCase, EmptyCase, FunctionalDependencies, QuantifiedConstraints, StandaloneKindSignatures, DerivingVia, DeriveFunctor, StandaloneDeriving, UndecidableSuperClasses #-}
import Control.Monad
import Data.Kind
import Data.Proxy
import Data.Functor.Identity
import Data.Functor.Const
import Data.Functor.Compose
import Data.Type.Equality
import Data.Type.Bool
import Data.Coerce
import Data.Monoid (Sum (..), Any (..))
import GHC.TypeLits
import Text.Read (readMaybe)

type Effect = Type -> Type
type Union :: [Effect] -> Type -> Type
data Union es a where
  Here :: e a -> Union (e : es) a
  There :: Union es a -> Union (e : es) a

data Peano = Z | S Peano
type Index :: k -> [k] -> Peano
type family Index e es where
  Index e (e : _) = 'Z
  Index e (_ : es) = 'S (Index e es)
  Index e '[] = TypeError ('Text "unhandled: " ':<>: 'ShowType e)

class At (n :: Peano) e es where
  injectAt :: e a -> Union es a
  projectAt :: Union es a -> Maybe (e a)
instance es ~ (e : rest) => At 'Z e es where
  injectAt = Here
  projectAt = \case Here x -> Just x; _ -> Nothing
instance (es ~ (other : rest), At n e rest) => At ('S n) e es where
  injectAt = There . injectAt @n
  projectAt = \case There x -> projectAt @n x; _ -> Nothing

type Member e es = At (Index e es) e es
type family Members xs es :: Constraint where
  Members '[] _ = ()
  Members (x : xs) es = (Member x es, Members xs es)

data Eff es a = Pure a | forall x. Bind (Union es x) (x -> Eff es a)
deriving instance Functor (Eff es)
instance Applicative (Eff es) where { pure = Pure; (<*>) = ap }
instance Monad (Eff es) where
  Pure a >>= f = f a
  Bind u k >>= f = Bind u (k >=> f)

type f ~> g = forall x. f x -> g x
send :: forall e es. Member e es => e ~> Eff es
send e = Bind (injectAt @(Index e es) e) Pure

data State s a where { Get :: State s s; Put :: s -> State s () }
data Log a where Log :: String -> Log ()

interpret :: (e ~> Eff es) -> Eff (e : es) ~> Eff es
interpret _ (Pure a) = Pure a
interpret h (Bind (Here e) k) = h e >>= interpret h . k
interpret h (Bind (There u) k) = Bind u (interpret h . k)

runState :: s -> Eff (State s : es) a -> Eff es (a, s)
runState s = \case
  Pure a -> pure (a, s)
  Bind (Here Get) k -> runState s (k s)
  Bind (Here (Put t)) k -> runState t (k ())
  Bind (There u) k -> Bind u (runState s . k)

runM :: Monad m => Eff '[m] a -> m a
runM (Pure a) = pure a
runM (Bind (Here m) k) = m >>= runM . k
runM (Bind (There u) _) = case u of {}

count :: Members [State Int, Log] es => Eff es ()
count = do
  n <- send (Get @Int)
  when (n < 3) $ send (Log (show n)) >> send (Put (n + 1)) >> count

data a :<|> b = a :<|> b
infixr 3 :<|>
data (a :: k) :> (b :: Type)
infixr 4 :>
data Capture (name :: Symbol) a
data Answer a

class HasServer api where
  type ServerT api (m :: Type -> Type) :: Type
  route :: Functor m => Proxy api -> ServerT api m -> [String] -> Maybe (m String)
  hoist :: Proxy api -> (forall x. m x -> n x) -> ServerT api m -> ServerT api n
instance Show a => HasServer (Answer a) where
  type ServerT (Answer a) m = m a
  route _ h path = fmap show h <$ guard (null path)
  hoist _ f = f
instance (HasServer a, HasServer b) => HasServer (a :<|> b) where
  type ServerT (a :<|> b) m = ServerT a m :<|> ServerT b m
  route _ (a :<|> b) path = route (Proxy @a) a path `mplus` route (Proxy @b) b path
  hoist _ f (a :<|> b) = hoist (Proxy @a) f a :<|> hoist (Proxy @b) f b
instance (KnownSymbol s, HasServer r) => HasServer ((s :: Symbol) :> r) where
  type ServerT (s :> r) m = ServerT r m
  route _ h (x : xs) | x == symbolVal (Proxy @s) = route (Proxy @r) h xs
  route _ _ _ = Nothing
  hoist _ = hoist (Proxy @r)
instance (Read a, HasServer r) => HasServer (Capture n a :> r) where
  type ServerT (Capture n a :> r) m = a -> ServerT r m
  route _ h (x : xs) = readMaybe x >>= \a -> route (Proxy @r) (h a) xs
  route _ _ _ = Nothing
  hoist _ f h = hoist (Proxy @r) f . h

type Api = "add" :> Capture "x" Int :> Capture "y" Int :> Answer Int :<|> "ping" :> Answer Bool

data NP :: (k -> Type) -> [k] -> Type where
  End :: NP f '[]
  (:*) :: f x -> NP f xs -> NP f (x : xs)
infixr 5 :*
type family AllF (c :: k -> Constraint) (xs :: [k]) :: Constraint where
  AllF _ '[] = ()
  AllF c (x : xs) = (c x, All c xs)
class AllF c xs => All (c :: k -> Constraint) (xs :: [k]) where
  induct :: proxy c -> r '[] -> (forall y ys. (c y, All c ys) => r ys -> r (y : ys)) -> r xs
instance All c '[] where induct _ nil _ = nil
instance (c x, All c xs) => All c (x : xs) where induct p nil cons = cons (induct p nil cons)

cpure :: forall c xs f. All c xs => (forall a. c a => f a) -> NP f xs
cpure x = induct (Proxy @c) End (x :*)
collapse :: forall c xs f b. All c xs => (forall a. c a => f a -> b) -> NP f xs -> [b]
collapse _ End = []
collapse f (x :* xs) = f x : collapse @c f xs

data Dict c = c => Dict
newtype a :- b = Sub (a => Dict b)
(\\) :: a => (b => r) -> (a :- b) -> r
r \\ Sub Dict = r
ordEq :: Ord a :- Eq a
ordEq = Sub Dict

data SNat n where { SZ :: SNat 'Z; SS :: SNat n -> SNat ('S n) }
type family Plus a b where { Plus 'Z b = b; Plus ('S a) b = 'S (Plus a b) }
rightZero :: SNat n -> Plus n 'Z :~: n
rightZero SZ = Refl
rightZero (SS n) = gcastWith (rightZero n) Refl
rightSucc :: forall n m. SNat n -> SNat m -> Plus n ('S m) :~: 'S (Plus n m)
rightSucc SZ _ = Refl
rightSucc (SS n) m | Refl <- rightSucc n m = Refl
commute :: SNat n -> SNat m -> Plus n m :~: Plus m n
commute SZ m = sym (rightZero m)
commute (SS n) m = case (commute n m, rightSucc m n) of (Refl, Refl) -> Refl

type Exp a = a -> Type
type family Eval (e :: Exp a) :: a
data Map :: (a -> Exp b) -> f a -> Exp (f b)
type instance Eval (Map f '[]) = '[]
type instance Eval (Map f (a : as)) = Eval (f a) : Eval (Map f as)
data Twice :: Nat -> Exp Nat
type instance Eval (Twice n) = n + n
data Foldr :: (a -> b -> Exp b) -> b -> [a] -> Exp b
type instance Eval (Foldr f z '[]) = z
type instance Eval (Foldr f z (x : xs)) = Eval (f x (Eval (Foldr f z xs)))
data Larger :: Nat -> Nat -> Exp Nat
type instance Eval (Larger a b) = If (a <=? b) b a

newtype Fix f = Fix (f (Fix f))
deriving instance (forall a. Show a => Show (f a)) => Show (Fix f)

type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t
class Field1 s t a b | s -> a, t -> b, s b -> t, t a -> s where _1 :: Lens s t a b
instance Field1 (a, c) (b, c) a b where _1 f (a, c) = (\b -> (b, c)) <$> f a
over l f = runIdentity #. l (Identity #. f)
(#.) :: Coercible b c => (b -> c) -> (a -> b) -> a -> c
(#.) _ = coerce

newtype Total = Total (Int, Bool) deriving (Semigroup, Monoid) via (Sum Int, Any) deriving stock Show

main = do
  runM (interpret (\(Log s) -> send (putStrLn s)) (runState (0 :: Int) count)) >>= print
  let api = Proxy @Api
      server = hoist api (pure . runIdentity) ((\x y -> Identity (x + y)) :<|> Identity True)
  forM_ [["add", "1", "2"], ["ping"], ["x"]] $ maybe (putStrLn "404") (>>= putStrLn) . route api server
  print (collapse @Show (show . runIdentity) (cpure @Bounded @'[Bool, Char] (Identity maxBound)))
  print ((1 == (1 :: Int)) \\ ordEq @Int, commute (SS SZ) (SS (SS SZ)))
  print (natVal (Proxy @(Eval (Foldr Larger 0 (Eval (Map Twice '[1, 7, 3]))))))
  print (Fix (Just (Fix Nothing)), over (_1 . _1) show ((1 :: Int, 'a'), ()))
  print (Total (1, False) <> mempty <> Total (2, True))
