{-# LANGUAGE DataKinds, GADTs, TypeFamilies, TypeOperators, RankNTypes, FlexibleContexts, FlexibleInstances, GeneralizedNewtypeDeriving, StandaloneDeriving, PolyKinds #-}
import Data.Kind
import Data.Typeable

type family Head (xs :: [Type]) :: Type where Head (x ': _) = x
type family Tail (xs :: [Type]) :: [Type] where Tail (_ ': xs) = xs

data HList (xs :: [Type]) where
  Nil :: HList '[]
  (:&) :: x -> HList xs -> HList (x ': xs)
infixr 5 :&

uncons :: HList (x ': xs) -> (x, HList xs)
uncons (x :& rest) = (x, rest)

first :: xs ~ (Head xs ': Tail xs) => HList xs -> Head xs
first = fst . uncons

class a ~ Int => Whole a
instance Whole Int

whole :: Whole a => a -> String
whole n = show (n + 1)

data family Action tag a
newtype instance Action Int a = Action (IO a) deriving (Functor, Applicative, Monad)

data Tagged a b where
  Number :: {payload :: a} -> Tagged a Int
  Other :: Tagged Bool b
deriving instance Typeable Tagged

replace :: Tagged a b -> c -> Tagged c b
replace tagged new = tagged {payload = new}

newtype Wrapped = Wrapped (forall t. t -> t)
same :: t -> t
Wrapped same = Wrapped id

class Sized (xs :: [k]) where
  type Size xs :: Type
instance Sized '[] where
  type Size '[] = ()

main = do
  print (first ('x' :& True :& Nil))
  putStrLn (whole (read "41"))
  let Action action = Action (print 1) >> pure (same 'a', same True) :: Action Int (Char, Bool)
  action >>= print
  putStrLn (payload (replace (Number ()) "new"))
