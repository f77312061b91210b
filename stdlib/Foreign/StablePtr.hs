-- | Handles on Haskell values that C can keep.
module Foreign.StablePtr
  ( StablePtr, newStablePtr, deRefStablePtr, freeStablePtr, castStablePtrToPtr, castPtrToStablePtr
  ) where

import Data.IORef
import Dictum.Memory (unsafePerformIO)
import Dictum.Primitive (unsafeCoerce)
import Dictum.Types (Any)
import Foreign.Ptr
import Foreign.Storable

-- | A number that stands for a value, and keeps it alive until it is freed.
newtype StablePtr a = StablePtr (Ptr ())
  deriving (Eq, Storable)

-- The values by their numbers, whose bits are the path from the root.
data Table = Empty | Node (Maybe Any) !Table !Table

-- The next number, and the values.
table :: IORef (Int, Table)
table = unsafePerformIO (newIORef (1, Empty))
{-# NOINLINE table #-}

store :: Int -> Maybe Any -> Table -> Table
store key value Empty = store key value (Node Nothing Empty Empty)
store key value (Node here left right)
  | key == 0 = node value left right
  | even key = node here (store (key `quot` 2) value left) right
  | otherwise = node here left (store (key `quot` 2) value right)
  where
    node Nothing Empty Empty = Empty
    node x l r = Node x l r

fetch :: Int -> Table -> Maybe Any
fetch _ Empty = Nothing
fetch key (Node here left right)
  | key == 0 = here
  | otherwise = fetch (key `quot` 2) (if even key then left else right)

-- | A handle on a value.
newStablePtr :: a -> IO (StablePtr a)
newStablePtr x = atomicModifyIORef' table $ \(!key, values) ->
  let !more = store key (Just (unsafeCoerce x)) values
   in ((key + 1, more), StablePtr (nullPtr `plusPtr` key))

-- | The value of a handle that has not been freed.
deRefStablePtr :: StablePtr a -> IO a
deRefStablePtr (StablePtr key) = readIORef table >>= \(_, values) ->
  maybe (fail "deRefStablePtr: freed") (pure . unsafeCoerce) (fetch (minusPtr key nullPtr) values)

-- | Lets go of the value.
freeStablePtr :: StablePtr a -> IO ()
freeStablePtr (StablePtr key) = atomicModifyIORef' table $ \(next, values) ->
  let !fewer = store (minusPtr key nullPtr) Nothing values in ((next, fewer), ())

-- | A handle as an address, which must not be read.
castStablePtrToPtr :: StablePtr a -> Ptr ()
castStablePtrToPtr (StablePtr key) = key

-- | The inverse of 'castStablePtrToPtr'.
castPtrToStablePtr :: Ptr () -> StablePtr a
castPtrToStablePtr = StablePtr
