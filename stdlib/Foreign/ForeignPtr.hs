-- | Addresses with finalizers.
--
-- The collector frees what 'mallocForeignPtr' allocates, but does not run finalizers: they run only
-- when 'finalizeForeignPtr' is called.
module Foreign.ForeignPtr
  ( ForeignPtr, FinalizerPtr, FinalizerEnvPtr, newForeignPtr, newForeignPtr_, newForeignPtrEnv
  , addForeignPtrFinalizer, addForeignPtrFinalizerEnv, finalizeForeignPtr
  , withForeignPtr, touchForeignPtr, castForeignPtr, plusForeignPtr
  , mallocForeignPtr, mallocForeignPtrBytes, mallocForeignPtrArray, mallocForeignPtrArray0
  ) where

import Data.IORef
import Dictum.Memory
import Foreign.Ptr
import Foreign.Storable

-- | An address, with what keeps it alive and what to do when it is finalized.
data ForeignPtr a = ForeignPtr !(Ptr a) !(Maybe (MutableBytes RealWorld)) !(IORef (IO ()))

address :: ForeignPtr a -> Ptr a
address (ForeignPtr place _ _) = place

instance Eq (ForeignPtr a) where
  a == b = address a == address b

instance Ord (ForeignPtr a) where
  compare a b = compare (address a) (address b)

instance Show (ForeignPtr a) where
  show = show . address

-- | A C function that releases an address.
type FinalizerPtr a = FunPtr (Ptr a -> IO ())

-- | A finalizer that takes one more address first.
type FinalizerEnvPtr env a = FunPtr (Ptr env -> Ptr a -> IO ())

-- | An address with no finalizer.
newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
newForeignPtr_ place = fmap (ForeignPtr place Nothing) (newIORef (pure ()))

-- | An address with a finalizer.
newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
newForeignPtr finalizer place =
  newForeignPtr_ place >>= \p -> p <$ addForeignPtrFinalizer finalizer p

-- | An address with a finalizer and that finalizer's first argument.
newForeignPtrEnv :: FinalizerEnvPtr env a -> Ptr env -> Ptr a -> IO (ForeignPtr a)
newForeignPtrEnv finalizer env place =
  newForeignPtr_ place >>= \p -> p <$ addForeignPtrFinalizerEnv finalizer env p

-- | Adds a finalizer, to run before the earlier ones.
addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizer finalizer (ForeignPtr place _ finalizers) =
  modifyIORef finalizers (callFinalizer finalizer place >>)

-- | Adds a finalizer and its first argument.
addForeignPtrFinalizerEnv :: FinalizerEnvPtr env a -> Ptr env -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv finalizer env (ForeignPtr place _ finalizers) =
  modifyIORef finalizers (callFinalizerEnv finalizer env place >>)

-- | Runs the finalizers that have not run yet.
finalizeForeignPtr :: ForeignPtr a -> IO ()
finalizeForeignPtr (ForeignPtr _ _ finalizers) = atomicModifyIORef finalizers (pure (),) >>= id

-- | Uses the address, and keeps it alive meanwhile.
withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
withForeignPtr pointer use = use (address pointer) <* touchForeignPtr pointer

-- | Keeps the address alive up to here.
touchForeignPtr :: ForeignPtr a -> IO ()
touchForeignPtr (ForeignPtr _ owner _) = touch owner

-- | The same address at another type.
castForeignPtr :: ForeignPtr a -> ForeignPtr b
castForeignPtr pointer = plusForeignPtr pointer 0

-- | An address moved by a number of bytes, with the same finalizers.
plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
plusForeignPtr (ForeignPtr place owner finalizers) count =
  ForeignPtr (plusPtr place count) owner finalizers

-- | Room for this many bytes, for as long as the pointer is alive.
mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocForeignPtrBytes size
  | size < 0 = errorWithoutStackTrace "mallocForeignPtrBytes: size must be >= 0"
  | otherwise = do
      bytes <- stToIO (newPinnedBytes size)
      fmap (ForeignPtr (mutableBytesAddress bytes) (Just bytes)) (newIORef (pure ()))

-- | Room for one value.
mallocForeignPtr :: Storable a => IO (ForeignPtr a)
mallocForeignPtr = mallocForeignPtrArray 1

-- | Room for this many values.
mallocForeignPtrArray :: forall a. Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrArray count = mallocForeignPtrBytes (count * sizeOf (undefined :: a))

-- | Room for this many values and a marker.
mallocForeignPtrArray0 :: Storable a => Int -> IO (ForeignPtr a)
mallocForeignPtrArray0 count = mallocForeignPtrArray (count + 1)

foreign import ccall "dynamic" callFinalizer :: FinalizerPtr a -> Ptr a -> IO ()
foreign import ccall "dynamic" callFinalizerEnv
  :: FinalizerEnvPtr env a -> Ptr env -> Ptr a -> IO ()
