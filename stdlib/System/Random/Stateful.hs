{-# LANGUAGE DerivingStrategies #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE TypeFamilyDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Pseudo-random numbers from a generator that changes as it is used.
module System.Random.Stateful (
  module System.Random, StatefulGen (..), FrozenGen (..), RandomGenM (..), withMutableGen,
  withMutableGen_, randomM, randomRM, splitGenM, StateGen (..), StateGenM (..), runStateGen,
  runStateGen_, runStateGenT, runStateGenT_, runStateGenST, runStateGenST_, AtomicGen (..),
  AtomicGenM (..), newAtomicGenM, applyAtomicGen, globalStdGen, IOGen (..), IOGenM (..), newIOGenM,
  applyIOGen, STGen (..), STGenM (..), newSTGenM, applySTGen, runSTGen, runSTGen_, TGen (..),
  TGenM (..), newTGenM, newTGenMIO, applyTGen, Uniform (..), UniformRange (..), uniformListM,
  uniformViaFiniteM, uniformEnumM, uniformEnumRM, uniformByteStringM, uniformDouble01M,
  uniformDoublePositive01M, uniformFloat01M, uniformFloatPositive01M, genShortByteStringIO,
  genShortByteStringST,
) where

import Control.Monad (replicateM)
import Control.Monad.IO.Class
import Control.Monad.ST
import Control.Monad.State.Class
import Control.Monad.Trans.State.Strict (State, StateT (..), runState)
import Data.ByteString.Short (ShortByteString, fromShort)
import Data.IORef
import Data.Kind (Type)
import Data.STRef
import Data.Tuple (swap)
import Data.Word (Word64)
import Dictum.ByteString.Type (ByteString)
import Dictum.DeepSeq.Class
import Dictum.Random.Generator (global)
import Dictum.Random.Source
import Dictum.Random.Uniform
import GHC.Conc (STM, TVar, newTVar, newTVarIO, readTVar, writeTVar)
import System.Random

-- | The states of generators, which can be saved and started from.
class StatefulGen (MutableGen f m) m => FrozenGen f m where
  -- | The generator that has this state.
  type MutableGen f m = (g :: Type) | g -> f
  -- | The present state.
  freezeGen :: MutableGen f m -> m f
  -- | A generator that starts from a state.
  thawGen :: f -> m (MutableGen f m)

-- | Generators that hold a pure one, @r@.
class (RandomGen r, StatefulGen g m) => RandomGenM g r m | g -> r where
  -- | Takes a pure step.
  applyRandomGenM :: (r -> (a, r)) -> g -> m a

-- | Uses a generator that starts from a state, and gives its final state too.
withMutableGen :: FrozenGen f m => f -> (MutableGen f m -> m a) -> m (a, f)
withMutableGen start use = thawGen start >>= \g -> use g >>= \x -> (x,) <$> freezeGen g

-- | 'withMutableGen' without the final state.
withMutableGen_ :: FrozenGen f m => f -> (MutableGen f m -> m a) -> m a
withMutableGen_ start use = thawGen start >>= use

-- | 'random' in a monad.
randomM :: (RandomGenM g r m, Random a) => g -> m a
randomM = applyRandomGenM random

-- | 'randomR' in a monad.
randomRM :: (RandomGenM g r m, Random a) => (a, a) -> g -> m a
randomRM = applyRandomGenM . randomR

-- | Splits off a pure generator.
splitGenM :: RandomGenM g r m => g -> m r
splitGenM = applyRandomGenM split

-- | So many values.
uniformListM :: (StatefulGen g m, Uniform a) => Int -> g -> m [a]
uniformListM count = replicateM count . uniformM

-- | Any value of an enumeration.
uniformEnumM :: (Enum a, Bounded a, StatefulGen g m) => g -> m a
uniformEnumM = uniformEnumRM (minBound, maxBound)

-- | A value of an enumeration between two others, both included.
uniformEnumRM :: (Enum a, StatefulGen g m) => (a, a) -> g -> m a
uniformEnumRM (a, b) = fmap toEnum . uniformRM (fromEnum a, fromEnum b)

-- | So many bytes.
uniformByteStringM :: StatefulGen g m => Int -> g -> m ByteString
uniformByteStringM count = fmap fromShort . uniformShortByteString count

-- | A number above zero, and at most one.
uniformDoublePositive01M :: StatefulGen g m => g -> m Double
uniformDoublePositive01M = fmap (+ encodeFloat 1 (-65)) . uniformDouble01M

-- | A number above zero, and at most one.
uniformFloatPositive01M :: StatefulGen g m => g -> m Float
uniformFloatPositive01M = fmap (+ encodeFloat 1 (-33)) . uniformFloat01M

-- | So many bytes, taken from words lowest first.
genShortByteStringIO :: MonadIO m => Int -> m Word64 -> m ShortByteString
genShortByteStringIO = packWords

-- | So many bytes, taken from words lowest first.
genShortByteStringST :: Int -> ST s Word64 -> ST s ShortByteString
genShortByteStringST = packWords

-- | Stands for the generator that is a monad's state.
data StateGenM g = StateGenM

-- | The state of a 'StateGenM'.
newtype StateGen g = StateGen {unStateGen :: g}
  deriving stock (Eq, Ord, Show)
  deriving newtype (RandomGen, NFData)

instance (RandomGen g, MonadState g m) => StatefulGen (StateGenM g) m where
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformShortByteString = applyRandomGenM . genShortByteString

instance (RandomGen g, MonadState g m) => RandomGenM (StateGenM g) g m where
  applyRandomGenM f _ = state f

instance (RandomGen g, MonadState g m) => FrozenGen (StateGen g) m where
  type MutableGen (StateGen g) m = StateGenM g
  freezeGen _ = gets StateGen
  thawGen (StateGen g) = StateGenM <$ put g

-- | The result and the final generator.
runStateGen :: RandomGen g => g -> (StateGenM g -> State g a) -> (a, g)
runStateGen g use = runState (use StateGenM) g

-- | The result.
runStateGen_ :: RandomGen g => g -> (StateGenM g -> State g a) -> a
runStateGen_ g = fst . runStateGen g

-- | 'runStateGen' over any monad.
runStateGenT :: RandomGen g => g -> (StateGenM g -> StateT g m a) -> m (a, g)
runStateGenT g use = runStateT (use StateGenM) g

-- | 'runStateGen_' over any monad.
runStateGenT_ :: (RandomGen g, Functor f) => g -> (StateGenM g -> StateT g f a) -> f a
runStateGenT_ g = fmap fst . runStateGenT g

-- | 'runStateGen' over a state thread.
runStateGenST :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> (a, g)
runStateGenST g use = runST (runStateGenT g use)

-- | 'runStateGen_' over a state thread.
runStateGenST_ :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> a
runStateGenST_ g use = fst (runStateGenST g use)

stepCell :: Monad m => m g -> (g -> m ()) -> (g -> (a, g)) -> m a
{-# INLINE stepCell #-}
stepCell load store f = load >>= \g -> case f g of (x, !h) -> x <$ store h

-- | A generator that threads can share.
newtype AtomicGenM g = AtomicGenM {unAtomicGenM :: IORef g}

-- | The state of an 'AtomicGenM'.
newtype AtomicGen g = AtomicGen {unAtomicGen :: g}
  deriving stock (Eq, Ord, Show)
  deriving newtype (RandomGen, NFData)

-- | Starts from a pure generator.
newAtomicGenM :: MonadIO m => g -> m (AtomicGenM g)
newAtomicGenM = liftIO . fmap AtomicGenM . newIORef

-- | Takes a pure step.
applyAtomicGen :: MonadIO m => (g -> (a, g)) -> AtomicGenM g -> m a
applyAtomicGen f (AtomicGenM cell) = liftIO (atomicModifyIORef' cell (swap . f))

instance (RandomGen g, MonadIO m) => StatefulGen (AtomicGenM g) m where
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformShortByteString = applyRandomGenM . genShortByteString

instance (RandomGen g, MonadIO m) => RandomGenM (AtomicGenM g) g m where
  applyRandomGenM = applyAtomicGen

instance (RandomGen g, MonadIO m) => FrozenGen (AtomicGen g) m where
  type MutableGen (AtomicGen g) m = AtomicGenM g
  freezeGen (AtomicGenM cell) = AtomicGen <$> liftIO (readIORef cell)
  thawGen = newAtomicGenM . unAtomicGen

-- | The generator behind 'getStdGen'.
globalStdGen :: AtomicGenM StdGen
globalStdGen = AtomicGenM global

-- | A generator for one thread in 'IO'.
newtype IOGenM g = IOGenM {unIOGenM :: IORef g}

-- | The state of an 'IOGenM'.
newtype IOGen g = IOGen {unIOGen :: g}
  deriving stock (Eq, Ord, Show)
  deriving newtype (RandomGen, NFData)

-- | Starts from a pure generator.
newIOGenM :: MonadIO m => g -> m (IOGenM g)
newIOGenM = liftIO . fmap IOGenM . newIORef

-- | Takes a pure step.
applyIOGen :: MonadIO m => (g -> (a, g)) -> IOGenM g -> m a
applyIOGen f (IOGenM cell) = liftIO (stepCell (readIORef cell) (writeIORef cell) f)

instance (RandomGen g, MonadIO m) => StatefulGen (IOGenM g) m where
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformShortByteString = applyRandomGenM . genShortByteString

instance (RandomGen g, MonadIO m) => RandomGenM (IOGenM g) g m where
  applyRandomGenM = applyIOGen

instance (RandomGen g, MonadIO m) => FrozenGen (IOGen g) m where
  type MutableGen (IOGen g) m = IOGenM g
  freezeGen (IOGenM cell) = IOGen <$> liftIO (readIORef cell)
  thawGen = newIOGenM . unIOGen

-- | A generator in a state thread.
newtype STGenM g s = STGenM {unSTGenM :: STRef s g}

-- | The state of an 'STGenM'.
newtype STGen g = STGen {unSTGen :: g}
  deriving stock (Eq, Ord, Show)
  deriving newtype (RandomGen, NFData)

-- | Starts from a pure generator.
newSTGenM :: g -> ST s (STGenM g s)
newSTGenM = fmap STGenM . newSTRef

-- | Takes a pure step.
applySTGen :: (g -> (a, g)) -> STGenM g s -> ST s a
applySTGen f (STGenM cell) = stepCell (readSTRef cell) (writeSTRef cell) f

instance RandomGen g => StatefulGen (STGenM g s) (ST s) where
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformShortByteString = applyRandomGenM . genShortByteString

instance RandomGen g => RandomGenM (STGenM g s) g (ST s) where
  applyRandomGenM = applySTGen

instance RandomGen g => FrozenGen (STGen g) (ST s) where
  type MutableGen (STGen g) (ST s) = STGenM g s
  freezeGen (STGenM cell) = STGen <$> readSTRef cell
  thawGen = newSTGenM . unSTGen

-- | The result and the final generator.
runSTGen :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> (a, g)
runSTGen g use = unSTGen <$> runST (withMutableGen (STGen g) use)

-- | The result.
runSTGen_ :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> a
runSTGen_ g use = fst (runSTGen g use)

-- | A generator for transactions.
newtype TGenM g = TGenM {unTGenM :: TVar g}

-- | The state of a 'TGenM'.
newtype TGen g = TGen {unTGen :: g}
  deriving stock (Eq, Ord, Show)
  deriving newtype (RandomGen, NFData)

-- | Starts from a pure generator.
newTGenM :: g -> STM (TGenM g)
newTGenM = fmap TGenM . newTVar

-- | Takes a pure step.
applyTGen :: (g -> (a, g)) -> TGenM g -> STM a
applyTGen f (TGenM cell) = stepCell (readTVar cell) (writeTVar cell) f

instance RandomGen g => StatefulGen (TGenM g) STM where
  uniformWord8 = applyRandomGenM genWord8
  uniformWord16 = applyRandomGenM genWord16
  uniformWord32 = applyRandomGenM genWord32
  uniformWord64 = applyRandomGenM genWord64
  uniformWord32R = applyRandomGenM . genWord32R
  uniformWord64R = applyRandomGenM . genWord64R
  uniformShortByteString = applyRandomGenM . genShortByteString

instance RandomGen g => RandomGenM (TGenM g) g STM where
  applyRandomGenM = applyTGen

instance RandomGen g => FrozenGen (TGen g) STM where
  type MutableGen (TGen g) STM = TGenM g
  freezeGen (TGenM cell) = TGen <$> readTVar cell
  thawGen = newTGenM . unTGen

-- | 'newTGenM' outside a transaction.
newTGenMIO :: MonadIO m => g -> m (TGenM g)
newTGenMIO = liftIO . fmap TGenM . newTVarIO
