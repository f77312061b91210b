-- | Mutable cells in any 'PrimMonad'.
module Data.Primitive.MutVar (
  MutVar (..), newMutVar, readMutVar, writeMutVar, modifyMutVar, modifyMutVar',
  atomicModifyMutVar, atomicModifyMutVar',
) where

import Control.Monad.Primitive
import Data.IORef (atomicModifyIORef)
import Data.STRef
import Dictum.Memory (IORef (..))
import Unsafe.Coerce (unsafeCoerce)

-- | A mutable cell. Equality is identity.
newtype MutVar s a = MutVar (STRef s a)
  deriving (Eq)

-- | A cell that holds this value.
newMutVar :: PrimMonad m => a -> m (MutVar (PrimState m) a)
newMutVar = stToPrim . fmap MutVar . newSTRef

-- | What a cell holds.
readMutVar :: PrimMonad m => MutVar (PrimState m) a -> m a
readMutVar (MutVar cell) = stToPrim (readSTRef cell)

-- | Replaces what a cell holds.
writeMutVar :: PrimMonad m => MutVar (PrimState m) a -> a -> m ()
writeMutVar (MutVar cell) = stToPrim . writeSTRef cell

-- | Changes what a cell holds, without evaluating it.
modifyMutVar :: PrimMonad m => MutVar (PrimState m) a -> (a -> a) -> m ()
modifyMutVar (MutVar cell) = stToPrim . modifySTRef cell

-- | Changes what a cell holds, and evaluates it.
modifyMutVar' :: PrimMonad m => MutVar (PrimState m) a -> (a -> a) -> m ()
modifyMutVar' (MutVar cell) = stToPrim . modifySTRef' cell

-- | Changes a cell and gives a result, with no other thread in between.
atomicModifyMutVar :: PrimMonad m => MutVar (PrimState m) a -> (a -> (a, b)) -> m b
atomicModifyMutVar (MutVar cell) = unsafeIOToPrim . atomicModifyIORef (IORef (unsafeCoerce cell))

-- | 'atomicModifyMutVar' that evaluates the new value.
atomicModifyMutVar' :: PrimMonad m => MutVar (PrimState m) a -> (a -> (a, b)) -> m b
atomicModifyMutVar' cell f =
  atomicModifyMutVar cell (\old -> case f old of (!new, x) -> (new, x)) >>= (pure $!)
