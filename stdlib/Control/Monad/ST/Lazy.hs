-- | State threads whose steps run only when a result needs them.
module Control.Monad.ST.Lazy
  ( ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO
  ) where

import Dictum.Memory (RealWorld)
import Dictum.Memory qualified as Strict
import Dictum.Monad

-- Evaluating it runs every earlier step.
data World s = World

-- | A lazy computation with private mutable state.
newtype ST s a = ST {runFrom :: World s -> (a, World s)}

instance Functor (ST s) where
  fmap = liftM

instance Applicative (ST s) where
  pure x = ST (\world -> (x, world))
  (<*>) = ap

instance Monad (ST s) where
  m >>= f = ST (\before -> let (x, after) = runFrom m before in runFrom (f x) after)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix = fixST

-- | The result of a computation whose state is its own.
runST :: (forall s. ST s a) -> a
runST m = fst (runFrom m World)
{-# NOINLINE runST #-}

-- | Gives a computation its own result.
fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\world -> fix (\result -> runFrom (f (fst result)) world))

-- | A strict computation as one lazy step.
strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST m = ST $ \world ->
  Strict.unsafePerformIO (Strict.unsafeSTToIO (world `seq` fmap (, world) m))
{-# NOINLINE strictToLazyST #-}

-- | Runs every step of a lazy computation.
lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST m = pure World >>= \world -> case runFrom m world of (x, World) -> pure x
{-# NOINLINE lazyToStrictST #-}

-- | Runs a computation on the state of the world.
stToIO :: ST RealWorld a -> IO a
stToIO m = Strict.stToIO (lazyToStrictST m)
