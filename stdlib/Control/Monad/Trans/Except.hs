-- | Computations that may stop with an error value.
module Control.Monad.Trans.Except (
  ExceptT (..), Except, runExceptT, runExcept, except, mapExcept, withExcept, mapExceptT,
  withExceptT, throwE, catchE, liftCallCC, liftListen, liftPass, handleE, tryE, finallyE,
) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity

-- | Adds errors @e@ to a monad.
newtype ExceptT e m a = ExceptT (m (Either e a))
  deriving (Functor, Foldable, Traversable)

-- | May fail, with no other effect.
type Except e = ExceptT e Identity

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (pure (Right x))
  m <*> n = m >>= \f -> n >>= \x -> pure (f x)
  m *> n = m >>= const n

instance Monad m => Monad (ExceptT e m) where
  {-# INLINE (>>=) #-}
  ExceptT m >>= k = ExceptT (m >>= either (pure . Left) (runExceptT . k))

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = catchE m (\e -> withExceptT (e <>) n)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either (const failed) id))
    where
      failed = error "mfix (ExceptT): inner computation returned Left value"

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (fmap Right m)

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO

instance MonadFail m => MonadFail (ExceptT e m) where
  fail = lift . fail

-- | The error or the result.
runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

-- | The error or the result.
runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

-- | Fails or succeeds as the value says.
except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . pure

-- | Changes the outcome.
mapExcept :: (Either e a -> Either d b) -> Except e a -> Except d b
mapExcept = mapExceptT . fmap

-- | Changes the error.
withExcept :: (e -> d) -> Except e a -> Except d a
withExcept = withExceptT

-- | Changes the inner computation.
mapExceptT :: (m (Either e a) -> n (Either d b)) -> ExceptT e m a -> ExceptT d n b
mapExceptT f = ExceptT . f . runExceptT

-- | Changes the error.
withExceptT :: Functor m => (e -> d) -> ExceptT e m a -> ExceptT d m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

-- | Stops with an error.
throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

-- | Passes any error to a handler.
catchE :: Monad m => ExceptT e m a -> (e -> ExceptT d m a) -> ExceptT d m a
catchE (ExceptT m) handler = ExceptT (m >>= either (runExceptT . handler) (pure . Right))

-- | Lifts @callCC@.
liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC f = ExceptT (callCC (\exit -> runExceptT (f (ExceptT . exit . Right))))

-- | Lifts @listen@.
liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (fmap (\(outcome, w) -> fmap (, w) outcome) . listen)

-- | Lifts @pass@.
liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass = mapExceptT (pass . fmap (either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))))

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq equal (ExceptT x) (ExceptT y) = liftEq (liftEq equal) x y

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT x) (ExceptT y) = liftCompare (liftCompare order) x y

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec one several level (ExceptT x) = showsUnaryWith inner "ExceptT" level x
    where inner = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)

instance (Read e, Read1 m) => Read1 (ExceptT e m) where
  liftReadPrec one several = readData (readUnaryWith inner "ExceptT" ExceptT)
    where inner = liftReadPrec (liftReadPrec one several) (liftReadListPrec one several)

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  (==) = eq1

instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where
  compare = compare1

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec = showsPrec1

instance (Read e, Read1 m, Read a) => Read (ExceptT e m a) where
  readsPrec = readsPrec1

-- | 'catchE' with the handler first.
handleE :: Monad m => (e -> ExceptT d m a) -> ExceptT e m a -> ExceptT d m a
handleE = flip catchE

-- | Gives any error as a result.
tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
tryE = lift . runExceptT

-- | Runs the second computation after the first, even if that stops with an error.
finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
finallyE m afterwards = tryE m <* afterwards >>= except
