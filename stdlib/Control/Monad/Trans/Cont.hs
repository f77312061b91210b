-- | Computations in continuation-passing style.
module Control.Monad.Trans.Cont (
  ContT (..), Cont, cont, runCont, evalCont, mapCont, withCont, reset, shift, evalContT, mapContT,
  withContT, callCC, resetT, shiftT, liftLocal,
) where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

-- | A computation that is handed the rest of the program, whose result is @m r@.
newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

-- | Continuations with no other effect.
type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f m = ContT (\next -> runContT m (next . f))

instance Applicative (ContT r m) where
  pure x = ContT (\next -> next x)
  m <*> n = ContT (\next -> runContT m (\f -> runContT n (next . f)))
  m *> n = m >>= const n

instance Monad (ContT r m) where
  {-# INLINE (>>=) #-}
  m >>= k = ContT (\next -> runContT m (\x -> runContT (k x) next))

instance MonadTrans (ContT r) where
  lift m = ContT (m >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO = lift . liftIO

instance MonadFail m => MonadFail (ContT r m) where
  fail = lift . fail

-- | A computation from a function of its continuation.
cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\next -> Identity (f (runIdentity . next)))

-- | Runs with a final continuation.
runCont :: Cont r a -> (a -> r) -> r
runCont m next = runIdentity (runContT m (Identity . next))

-- | Runs with the identity as the final continuation.
evalCont :: Cont r r -> r
evalCont m = runCont m id

-- | Changes the final result.
mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont = mapContT . fmap

-- | Changes the continuation.
withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (runCont m . f)

-- | Delimits the continuations that 'shift' captures.
reset :: Cont r r -> Cont q r
reset = resetT

-- | Captures the continuation up to the nearest 'reset'.
shift :: ((a -> r) -> Cont r r) -> Cont r a
shift f = cont (evalCont . f)

-- | Runs with 'pure' as the final continuation.
evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m pure

-- | Changes the final computation.
mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f m = ContT (f . runContT m)

-- | Changes the continuation.
withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f m = ContT (runContT m . f)

-- | Passes a function that leaves the computation with its argument.
callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC f = ContT (\next -> runContT (f (\x -> ContT (\_ -> next x))) next)

-- | Delimits the continuations that 'shiftT' captures.
resetT :: Monad m => ContT r m r -> ContT q m r
resetT = lift . evalContT

-- | Captures the continuation up to the nearest 'resetT'.
shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT f = ContT (evalContT . f)

-- | Lifts @local@, given @ask@; the continuation sees the old environment.
liftLocal :: Monad m => m q -> ((q -> q) -> m r -> m r) -> (q -> q) -> ContT r m a -> ContT r m a
liftLocal ask local f m =
  ContT (\next -> ask >>= \old -> local f (runContT m (local (const old) . next)))
