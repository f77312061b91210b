-- | Telling pure computations from the rest, and with that, collecting errors.
module Control.Applicative.Lift (
  Lift (..), unLift, mapLift, elimLift, Errors, runErrors, failure, eitherToErrors,
) where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Constant

-- | A value, or a computation of it.
data Lift f a = Pure a | Other (f a)
  deriving (Functor, Foldable, Traversable)

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> x = fmap f x
  Other f <*> Pure x = Other (fmap ($ x) f)
  Other f <*> Other x = Other (f <*> x)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Other x <|> Other y = Other (x <|> y)
  Other _ <|> y = y
  x <|> _ = x

instance (Eq1 f, Eq a) => Eq (Lift f a) where
  Pure x == Pure y = x == y
  Other x == Other y = eq1 x y
  _ == _ = False

instance (Show1 f, Show a) => Show (Lift f a) where
  showsPrec level =
    elimLift (showsUnaryWith showsPrec "Pure" level) (showsUnaryWith showsPrec1 "Other" level)

-- | The computation.
unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

-- | Changes the computation, if there is one.
mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift f = elimLift Pure (Other . f)

-- | Applies the function for whichever it is.
elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift f _ (Pure x) = f x
elimLift _ g (Other x) = g x

-- | A result, or every error that was met.
type Errors e = Lift (Constant e)

-- | The errors or the result.
runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

-- | One error.
failure :: e -> Errors e a
failure = Other . Constant

-- | Fails or succeeds as the value says.
eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure
