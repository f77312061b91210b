-- | Memory that the collector does not move.
module Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned, malloc, mallocBytes, calloc, callocBytes
  , realloc, reallocBytes, free, finalizerFree
  ) where

import Dictum.IO.Error
import Dictum.Memory
import Foreign.Ptr
import Foreign.Storable

-- | Room for one value, for the length of an action.
alloca :: forall a b. Storable a => (Ptr a -> IO b) -> IO b
alloca = allocaBytesAligned (sizeOf (undefined :: a)) (alignment (undefined :: a))

-- | Room for this many bytes, for the length of an action.
allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytes size = allocaBytesAligned size 16

-- | 'allocaBytes' at a multiple of the second number.
allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned size multiple use = do
  bytes <- stToIO (newPinnedBytes (max 0 size + multiple))
  use (mutableBytesAddress bytes `alignPtr` multiple) <* touch bytes
{-# NOINLINE allocaBytesAligned #-}

-- | Room for one value, until it is freed.
malloc :: forall a. Storable a => IO (Ptr a)
malloc = mallocBytes (sizeOf (undefined :: a))

-- | Room for this many bytes, until it is freed.
mallocBytes :: Int -> IO (Ptr a)
mallocBytes size = allocated "malloc" (systemMalloc size)

-- | A 'malloc' full of zeros.
calloc :: forall a. Storable a => IO (Ptr a)
calloc = callocBytes (sizeOf (undefined :: a))

-- | A 'mallocBytes' full of zeros.
callocBytes :: Int -> IO (Ptr a)
callocBytes size = allocated "calloc" (systemCalloc 1 size)

-- | Resizes room from 'malloc' to fit another type.
realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
realloc address = reallocBytes (castPtr address) (sizeOf (undefined :: b))

-- | Resizes room from 'malloc'. A size of 0 frees it.
reallocBytes :: Ptr a -> Int -> IO (Ptr a)
reallocBytes address 0 = nullPtr <$ free address
reallocBytes address size = allocated "realloc" (systemRealloc address size)

allocated :: String -> IO (Ptr a) -> IO (Ptr a)
allocated operation allocate = allocate >>= \address ->
  if address /= nullPtr then pure address else
    ioError (IOError Nothing ResourceExhausted operation "out of memory" Nothing Nothing)

-- | Gives back room from 'malloc'.
foreign import ccall "free" free :: Ptr a -> IO ()

-- | 'free' as the finalizer of a foreign pointer.
foreign import ccall "&free" finalizerFree :: FunPtr (Ptr a -> IO ())

foreign import ccall "malloc" systemMalloc :: Int -> IO (Ptr a)
foreign import ccall "calloc" systemCalloc :: Int -> Int -> IO (Ptr a)
foreign import ccall "realloc" systemRealloc :: Ptr a -> Int -> IO (Ptr a)
