-- | Memory that is freed all at once.
module Foreign.Marshal.Pool
  ( Pool, newPool, freePool, withPool, pooledMalloc, pooledMallocBytes, pooledRealloc
  , pooledReallocBytes, pooledMallocArray, pooledMallocArray0, pooledReallocArray
  , pooledReallocArray0, pooledNew, pooledNewArray, pooledNewArray0
  ) where

import Data.IORef
import Dictum.Exception (bracket)
import Foreign.Marshal.Alloc
import Foreign.Marshal.Array
import Foreign.Marshal.Utils
import Foreign.Ptr
import Foreign.Storable

-- | A set of allocations.
newtype Pool = Pool (IORef [Ptr ()])

-- | An empty pool.
newPool :: IO Pool
newPool = fmap Pool (newIORef [])

-- | Frees everything in a pool.
freePool :: Pool -> IO ()
freePool (Pool members) = atomicModifyIORef' members ([],) >>= mapM_ free

-- | A pool for the length of an action.
withPool :: (Pool -> IO b) -> IO b
withPool = bracket newPool freePool

adding :: Pool -> IO (Ptr a) -> IO (Ptr a)
adding (Pool members) allocate =
  allocate >>= \address -> address <$ modifyIORef members (castPtr address :)

replacing :: Pool -> Ptr a -> IO (Ptr a) -> IO (Ptr a)
replacing pool@(Pool members) old allocate =
  modifyIORef members (filter (/= castPtr old)) >> adding pool allocate

-- | 'malloc' in a pool.
pooledMalloc :: Storable a => Pool -> IO (Ptr a)
pooledMalloc pool = adding pool malloc

-- | 'mallocBytes' in a pool.
pooledMallocBytes :: Pool -> Int -> IO (Ptr a)
pooledMallocBytes pool size = adding pool (mallocBytes size)

-- | 'mallocArray' in a pool.
pooledMallocArray :: Storable a => Pool -> Int -> IO (Ptr a)
pooledMallocArray pool count = adding pool (mallocArray count)

-- | 'mallocArray0' in a pool.
pooledMallocArray0 :: Storable a => Pool -> Int -> IO (Ptr a)
pooledMallocArray0 pool count = adding pool (mallocArray0 count)

-- | 'new' in a pool.
pooledNew :: Storable a => Pool -> a -> IO (Ptr a)
pooledNew pool x = adding pool (new x)

-- | 'newArray' in a pool.
pooledNewArray :: Storable a => Pool -> [a] -> IO (Ptr a)
pooledNewArray pool xs = adding pool (newArray xs)

-- | 'newArray0' in a pool.
pooledNewArray0 :: Storable a => Pool -> a -> [a] -> IO (Ptr a)
pooledNewArray0 pool marker xs = adding pool (newArray0 marker xs)

-- | 'realloc' in a pool.
pooledRealloc :: Storable a => Pool -> Ptr a -> IO (Ptr a)
pooledRealloc pool old = replacing pool old (realloc old)

-- | 'reallocBytes' in a pool.
pooledReallocBytes :: Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocBytes pool old size = replacing pool old (reallocBytes old size)

-- | 'reallocArray' in a pool.
pooledReallocArray :: Storable a => Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocArray pool old count = replacing pool old (reallocArray old count)

-- | 'reallocArray0' in a pool.
pooledReallocArray0 :: Storable a => Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocArray0 pool old count = replacing pool old (reallocArray0 old count)
