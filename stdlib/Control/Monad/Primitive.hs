{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Monads that can run the operations of a state thread.
--
-- Where the original passes a function of a state token, 'primitive' and 'internal' pass an 'ST'
-- action. An instance that says @primitive = lift . primitive@ fits both.
module Control.Monad.Primitive (
  RealWorld,
  PrimMonad (..), PrimBase (..), MonadPrim (..), MonadPrimBase (..), primToPrim, liftPrim,
  primToIO, ioToPrim, unsafePrimToPrim, unsafePrimToST, unsafePrimToIO, unsafeSTToPrim,
  unsafeIOToPrim, unsafeInlinePrim, unsafeInlineIO, unsafeInlineST, unsafeInterleave,
  unsafeDupableInterleave, evalPrim, touch, noDuplicate, stToPrim, primToST,
) where

import Control.Exception (evaluate)
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.RWS.CPS qualified as CPS
import Control.Monad.Trans.RWS.Lazy qualified as Lazy
import Control.Monad.Trans.RWS.Strict qualified as Strict
import Control.Monad.Trans.Reader (ReaderT)
import Control.Monad.Trans.State.Lazy qualified as Lazy
import Control.Monad.Trans.State.Strict qualified as Strict
import Control.Monad.Trans.Writer.CPS qualified as CPS
import Control.Monad.Trans.Writer.Lazy qualified as Lazy
import Control.Monad.Trans.Writer.Strict qualified as Strict
import Data.Kind (Type)
import Dictum.Memory (RealWorld, ST, stToIO, unsafeIOToST, unsafePerformIO, unsafeSTToIO)
import Dictum.Memory qualified as Memory

-- | 'IO', 'ST' and the transformers over them.
class Monad m => PrimMonad m where
  -- | The state thread underneath.
  type PrimState m :: Type
  -- | Runs an operation of that thread.
  primitive :: ST (PrimState m) a -> m a

-- | Monads that add nothing to their state thread.
class PrimMonad m => PrimBase m where
  -- | The inverse of 'primitive'.
  internal :: m a -> ST (PrimState m) a

-- | 'PrimMonad' that names the state thread.
class (PrimMonad m, s ~ PrimState m) => MonadPrim s m

-- | 'PrimBase' that names the state thread.
class (PrimBase m, MonadPrim s m) => MonadPrimBase s m

instance (PrimMonad m, s ~ PrimState m) => MonadPrim s m
instance (PrimBase m, MonadPrim s m) => MonadPrimBase s m

instance PrimBase IO where
  internal = unsafeIOToST

instance PrimBase (ST s) where
  internal action = action

-- | The same as 'primitive'.
stToPrim :: PrimMonad m => ST (PrimState m) a -> m a
stToPrim = primitive

-- | The same as 'internal'.
primToST :: PrimBase m => m a -> ST (PrimState m) a
primToST = internal

-- | Runs an action in another monad of the same thread.
primToPrim :: (PrimBase m, PrimMonad n, PrimState m ~ PrimState n) => m a -> n a
primToPrim = stToPrim . primToST

-- | The same as 'primToPrim'.
liftPrim :: (PrimBase m, PrimMonad n, PrimState m ~ PrimState n) => m a -> n a
liftPrim = primToPrim

-- | 'primToPrim' into 'IO'.
primToIO :: (PrimBase m, PrimState m ~ RealWorld) => m a -> IO a
primToIO = primToPrim

-- | 'primToPrim' from 'IO'.
ioToPrim :: (PrimMonad m, PrimState m ~ RealWorld) => IO a -> m a
ioToPrim = primToPrim

-- | 'primToPrim' between any two threads.
unsafePrimToPrim :: (PrimBase m, PrimMonad n) => m a -> n a
unsafePrimToPrim = stToPrim . unsafeIOToST . unsafeSTToIO . primToST

-- | 'unsafePrimToPrim' into 'ST'.
unsafePrimToST :: PrimBase m => m a -> ST s a
unsafePrimToST = unsafePrimToPrim

-- | 'unsafePrimToPrim' into 'IO'.
unsafePrimToIO :: PrimBase m => m a -> IO a
unsafePrimToIO = unsafePrimToPrim

-- | 'unsafePrimToPrim' from 'ST'.
unsafeSTToPrim :: PrimMonad m => ST s a -> m a
unsafeSTToPrim = unsafePrimToPrim

-- | 'unsafePrimToPrim' from 'IO'.
unsafeIOToPrim :: PrimMonad m => IO a -> m a
unsafeIOToPrim = unsafePrimToPrim

-- | Runs an action when its result is needed.
unsafeInlinePrim :: PrimBase m => m a -> a
unsafeInlinePrim = unsafePerformIO . unsafePrimToIO

-- | 'unsafeInlinePrim' for 'IO'.
unsafeInlineIO :: IO a -> a
unsafeInlineIO = unsafeInlinePrim

-- | 'unsafeInlinePrim' for 'ST'.
unsafeInlineST :: ST s a -> a
unsafeInlineST = unsafeInlinePrim

-- | Puts off an action until its result is needed.
unsafeInterleave :: PrimBase m => m a -> m a
unsafeInterleave = stToPrim . Memory.unsafeInterleaveST . primToST

-- | 'unsafeInterleave' for an action that may run twice.
unsafeDupableInterleave :: PrimBase m => m a -> m a
unsafeDupableInterleave = unsafeInterleave

-- | Evaluates a value at this point.
evalPrim :: PrimMonad m => a -> m a
evalPrim = unsafeIOToPrim . evaluate

-- | Keeps a value alive up to here.
touch :: PrimMonad m => a -> m ()
touch = unsafeIOToPrim . Memory.touch

instance PrimMonad IO where
  type PrimState IO = RealWorld
  primitive = stToIO

instance PrimMonad (ST s) where
  type PrimState (ST s) = s
  primitive action = action

instance PrimMonad m => PrimMonad (ContT r m) where
  type PrimState (ContT r m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (ExceptT e m) where
  type PrimState (ExceptT e m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (MaybeT m) where
  type PrimState (MaybeT m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (ReaderT r m) where
  type PrimState (ReaderT r m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (Lazy.StateT s m) where
  type PrimState (Lazy.StateT s m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (Strict.StateT s m) where
  type PrimState (Strict.StateT s m) = PrimState m
  primitive = lift . primitive

instance (Monoid w, PrimMonad m) => PrimMonad (Lazy.WriterT w m) where
  type PrimState (Lazy.WriterT w m) = PrimState m
  primitive = lift . primitive

instance (Monoid w, PrimMonad m) => PrimMonad (Strict.WriterT w m) where
  type PrimState (Strict.WriterT w m) = PrimState m
  primitive = lift . primitive

-- | Makes sure that no other thread repeats what follows. With one core, none can.
noDuplicate :: PrimMonad m => m ()
noDuplicate = pure ()

instance PrimMonad m => PrimMonad (IdentityT m) where
  type PrimState (IdentityT m) = PrimState m
  primitive = lift . primitive

instance (Monoid w, PrimMonad m) => PrimMonad (Lazy.RWST r w s m) where
  type PrimState (Lazy.RWST r w s m) = PrimState m
  primitive = lift . primitive

instance (Monoid w, PrimMonad m) => PrimMonad (Strict.RWST r w s m) where
  type PrimState (Strict.RWST r w s m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (CPS.WriterT w m) where
  type PrimState (CPS.WriterT w m) = PrimState m
  primitive = lift . primitive

instance PrimMonad m => PrimMonad (CPS.RWST r w s m) where
  type PrimState (CPS.RWST r w s m) = PrimState m
  primitive = lift . primitive
