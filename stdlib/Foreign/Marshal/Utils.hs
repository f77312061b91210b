-- | Passing values to C, and moving bytes.
module Foreign.Marshal.Utils
  ( with, new, fromBool, toBool, maybeNew, maybeWith, maybePeek, withMany
  , copyBytes, moveBytes, fillBytes
  ) where

import Data.Word
import Foreign.Marshal.Alloc
import Foreign.Ptr
import Foreign.Storable

-- | A copy of a value, for the length of an action.
with :: Storable a => a -> (Ptr a -> IO b) -> IO b
with x use = alloca (\address -> poke address x >> use address)

-- | A copy of a value, until it is freed.
new :: Storable a => a -> IO (Ptr a)
new x = malloc >>= \address -> address <$ poke address x

-- | 1 or 0.
fromBool :: Num a => Bool -> a
fromBool truth = if truth then 1 else 0

-- | Whether a number is not 0.
toBool :: (Eq a, Num a) => a -> Bool
toBool = (/= 0)

-- | Makes a copy, or a null pointer for 'Nothing'.
maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybeNew = maybe (pure nullPtr)

-- | Passes a copy, or a null pointer for 'Nothing'.
maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
maybeWith = maybe ($ nullPtr)

-- | Reads a value, or 'Nothing' from a null pointer.
maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybePeek fetch address = if address == nullPtr then pure Nothing else fmap Just (fetch address)

-- | Passes each of several values.
withMany :: (a -> (b -> r) -> r) -> [a] -> ([b] -> r) -> r
withMany _ [] use = use []
withMany pass (x : xs) use = pass x (\y -> withMany pass xs (use . (y :)))

-- | @copyBytes to from count@. The two stretches must not overlap.
foreign import ccall "memcpy" copyBytes :: Ptr a -> Ptr a -> Int -> IO ()

-- | A 'copyBytes' whose stretches may overlap.
foreign import ccall "memmove" moveBytes :: Ptr a -> Ptr a -> Int -> IO ()

-- | @fillBytes address byte count@.
foreign import ccall "memset" fillBytes :: Ptr a -> Word8 -> Int -> IO ()
