{-# LANGUAGE NoImplicitPrelude, RoleAnnotations #-}

-- | Mutable cells, arrays of values and arrays of bytes, on which every packed structure is built.
--
-- Nothing here checks bounds. The operations are in 'ST'; 'stToIO' runs them in 'IO' for free.
module Dictum.Memory
  ( -- * State threads
    ST (..), RealWorld, runST, stToIO, ioToST, unsafeIOToST, unsafeSTToIO, unsafeInterleaveST
  , unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, touch
    -- * Cells
  , STRef, newSTRef, readSTRef, writeSTRef, IORef (..), newIORef, readIORef, writeIORef
    -- * Arrays of values
  , Array, MutableArray, Box (..), newArray, readArray, writeArray, indexArray, indexArrayBox
  , arrayLength, mutableArrayLength, unsafeFreezeArray, unsafeThawArray
  , copyArray, copyMutableArray, cloneArray, cloneMutableArray, freezeArray, thawArray
    -- * Arrays of bytes
  , Bytes, MutableBytes (..), newBytes, newPinnedBytes, bytesLength, mutableBytesLength
  , shrinkBytes, unsafeFreezeBytes, unsafeThawBytes, copyBytes, copyMutableBytes, fillBytes
  , bytesAddress, mutableBytesAddress
    -- * Unboxed elements
  , Unboxed (..), indexBytes, readBytes, writeBytes
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Monad
import Dictum.Monoid
import Dictum.Num ()
import Dictum.Primitive
import Dictum.Types

-- | A computation with private mutable state, which the type @s@ keeps from escaping.
type role ST nominal representational
newtype ST (s :: Type) a = ST (IO a)

-- | The state thread that 'IO' runs in.
data RealWorld

instance Functor (ST s) where
  fmap f (ST m) = ST (fmap f m)

instance Applicative (ST s) where
  pure x = ST (returnIO x)
  ST f <*> ST x = ST (f <*> x)
  liftA2 f (ST x) (ST y) = ST (liftA2 f x y)
  ST x *> ST y = ST (x *> y)

instance Monad (ST s) where
  ST m >>= k = ST (bindIO m (\x -> unsafeSTToIO (k x)))
  (>>) = (*>)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix f = ST (mfix (\x -> unsafeSTToIO (f x)))

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

-- | The result of a computation whose state is its own.
runST :: (forall s. ST s a) -> a
runST m = runIO (unsafeSTToIO m)
{-# INLINE runST #-}

-- | Runs a computation on the state of the world.
stToIO :: ST RealWorld a -> IO a
stToIO (ST m) = m

-- | The inverse of 'stToIO'.
ioToST :: IO a -> ST RealWorld a
ioToST = ST

-- | Hides an action's effects in any state thread.
unsafeIOToST :: IO a -> ST s a
unsafeIOToST = ST

-- | Runs any state thread's computation as an action.
unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST m) = m

-- | Puts off a computation until its result is needed.
unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST m) = ST (unsafeInterleaveIO m)

-- | Runs an action when its result is needed, at most once.
unsafePerformIO :: IO a -> a
unsafePerformIO m = runIO m
{-# NOINLINE unsafePerformIO #-}

-- | Like 'unsafePerformIO', for an action that may as well run twice.
unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO m = runIO m
{-# INLINE unsafeDupablePerformIO #-}

-- | Puts off an action until its result is needed.
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO m = returnIO () >> returnIO (unsafePerformIO m)
{-# NOINLINE unsafeInterleaveIO #-}

-- | Keeps a value alive up to here, such as a pinned array whose address is in use.
foreign import prim "Touch" touch :: a -> IO ()

-- | A mutable cell in a state thread.
type role STRef nominal representational
data STRef (s :: Type) (a :: Type)

instance Eq (STRef s a) where
  (==) = samePointer

-- | A cell that holds this value.
newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (newRef x)

-- | What a cell holds.
readSTRef :: STRef s a -> ST s a
readSTRef cell = ST (readRef cell)

-- | Replaces what a cell holds, without evaluating it.
writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef cell x = ST (writeRef cell x)

-- | A mutable cell in 'IO'.
newtype IORef a = IORef (STRef RealWorld a)

instance Eq (IORef a) where
  IORef a == IORef b = samePointer a b

-- | A cell that holds this value.
newIORef :: a -> IO (IORef a)
newIORef x = newRef x >>= \cell -> returnIO (IORef cell)

-- | What a cell holds.
readIORef :: IORef a -> IO a
readIORef (IORef cell) = readRef cell

-- | Replaces what a cell holds, without evaluating it.
writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef cell) x = writeRef cell x

-- | An array of lazy values, indexed from 0.
type role Array representational
data Array (a :: Type)

-- | An 'Array' that may still be written. Equality is identity.
type role MutableArray nominal representational
newtype MutableArray (s :: Type) a = MutableArray (Array a)

instance Eq (MutableArray s a) where
  (==) = samePointer

-- | An array of this length, with one value everywhere.
newArray :: Int -> a -> ST s (MutableArray s a)
newArray size x = ST (primNewArray size x)

-- | The element at an index.
readArray :: MutableArray s a -> Int -> ST s a
readArray array i = ST (primReadArray array i)

-- | Replaces the element at an index.
writeArray :: MutableArray s a -> Int -> a -> ST s ()
writeArray array i x = ST (primWriteArray array i x)

-- | The element at an index.
indexArray :: Array a -> Int -> a
indexArray array i = case indexArrayBox array i of Box x -> x

-- | Fetches an element now without evaluating it, so that the result does not keep the array alive.
foreign import prim "IndexArray" indexArrayBox :: Array a -> Int -> Box a

-- | The number of elements.
foreign import prim "ArrayLength" arrayLength :: Array a -> Int

-- | The number of elements.
foreign import prim "ArrayLength" mutableArrayLength :: MutableArray s a -> Int

-- | The same array, which must not be written again.
unsafeFreezeArray :: MutableArray s a -> ST s (Array a)
unsafeFreezeArray (MutableArray array) = ST (primFreeze array)

foreign import prim "Freeze" primFreeze :: array -> IO array

-- | The same array, whose frozen form must not be read again.
unsafeThawArray :: Array a -> ST s (MutableArray s a)
unsafeThawArray array = pure (MutableArray array)

-- | @copyArray from offset to offset count@.
copyArray :: Array a -> Int -> MutableArray s a -> Int -> Int -> ST s ()
copyArray from i to j count = ST (primCopyArray from i to j count)

-- | @copyMutableArray from offset to offset count@. The two stretches may overlap.
copyMutableArray :: MutableArray s a -> Int -> MutableArray s a -> Int -> Int -> ST s ()
copyMutableArray (MutableArray from) = copyArray from

-- | A copy of the elements from an offset, for a count.
cloneArray :: Array a -> Int -> Int -> Array a
cloneArray array offset count = runIO (primCloneArray array offset count)

-- | A copy of the elements from an offset, for a count.
cloneMutableArray :: MutableArray s a -> Int -> Int -> ST s (MutableArray s a)
cloneMutableArray (MutableArray array) = thawArray array

-- | A frozen copy of the elements from an offset, for a count.
freezeArray :: MutableArray s a -> Int -> Int -> ST s (Array a)
freezeArray (MutableArray array) offset count = ST (primCloneArray array offset count)

-- | A mutable copy of the elements from an offset, for a count.
thawArray :: Array a -> Int -> Int -> ST s (MutableArray s a)
thawArray array offset count = ST (primCloneArray array offset count) >>= unsafeThawArray

-- | 'Bytes' that may still be written. Equality is identity. Like 'Bytes', it can be an argument of
-- a C function, which gets the address of the contents.
type role MutableBytes nominal
newtype MutableBytes (s :: Type) = MutableBytes Bytes

instance Eq (MutableBytes s) where
  (==) = samePointer

-- | An array of this many bytes, not cleared.
newBytes :: Int -> ST s (MutableBytes s)
newBytes size = ST (primNewBytes size)

-- | Like 'newBytes', but the collector never moves it.
newPinnedBytes :: Int -> ST s (MutableBytes s)
newPinnedBytes size = ST (primNewPinnedBytes size)

-- | The number of bytes.
foreign import prim "BytesLength" bytesLength :: Bytes -> Int

-- | The number of bytes. Do not rely on it across a 'shrinkBytes'.
foreign import prim "BytesLength" mutableBytesLength :: MutableBytes s -> Int

-- | Cuts an array down to this many bytes, in place.
shrinkBytes :: MutableBytes s -> Int -> ST s ()
shrinkBytes bytes size = ST (primShrinkBytes bytes size)

-- | The same array, which must not be written again.
unsafeFreezeBytes :: MutableBytes s -> ST s Bytes
unsafeFreezeBytes (MutableBytes bytes) = ST (primFreeze bytes)

-- | The same array, whose frozen form must not be read again.
unsafeThawBytes :: Bytes -> ST s (MutableBytes s)
unsafeThawBytes bytes = pure (MutableBytes bytes)

-- | @copyBytes from offset to offset count@, all in bytes.
copyBytes :: Bytes -> Int -> MutableBytes s -> Int -> Int -> ST s ()
copyBytes from i to j count = ST (primCopyBytes from i to j count)

-- | @copyMutableBytes from offset to offset count@. The two stretches may overlap.
copyMutableBytes :: MutableBytes s -> Int -> MutableBytes s -> Int -> Int -> ST s ()
copyMutableBytes (MutableBytes from) = copyBytes from

-- | @fillBytes bytes offset count byte@.
fillBytes :: MutableBytes s -> Int -> Int -> Word8 -> ST s ()
fillBytes bytes offset count byte = ST (primFillBytes bytes offset count byte)

-- | Where the contents of a pinned array are. Follow each use with 'touch'.
foreign import prim "BytesAddress" bytesAddress :: Bytes -> Ptr a

-- | Where the contents of a pinned array are. Follow each use with 'touch'.
foreign import prim "BytesAddress" mutableBytesAddress :: MutableBytes s -> Ptr a

-- | Types that are stored in 'Bytes' directly. Offsets count bytes and need not be aligned.
class Unboxed a where
  -- | The bytes that one value takes. The argument is not evaluated.
  elementSize :: a -> Int
  -- | The value at an offset.
  indexAtOffset :: Bytes -> Int -> a
  -- | The value at an offset.
  readAtOffset :: MutableBytes s -> Int -> ST s a
  -- | Replaces the value at an offset.
  writeAtOffset :: MutableBytes s -> Int -> a -> ST s ()

-- | The element at an index, which counts elements.
indexBytes :: forall a. Unboxed a => Bytes -> Int -> a
indexBytes bytes i = indexAtOffset bytes (i `timesInt` elementSize (unevaluated :: a))
{-# INLINE indexBytes #-}

-- | The element at an index, which counts elements.
readBytes :: forall a s. Unboxed a => MutableBytes s -> Int -> ST s a
readBytes bytes i = readAtOffset bytes (i `timesInt` elementSize (unevaluated :: a))
{-# INLINE readBytes #-}

-- | Replaces the element at an index, which counts elements.
writeBytes :: Unboxed a => MutableBytes s -> Int -> a -> ST s ()
writeBytes bytes i x = writeAtOffset bytes (i `timesInt` elementSize x) x
{-# INLINE writeBytes #-}

unevaluated :: a
unevaluated = errorWithoutStackTrace "elementSize: the argument was evaluated"

instance Unboxed Bool where
  elementSize _ = 1
  indexAtOffset bytes offset = index8 bytes offset /= (0 :: Int)
  readAtOffset bytes offset = ST (read8 bytes offset) >>= \x -> pure $! x /= (0 :: Int)
  writeAtOffset bytes offset x = ST (write8 bytes offset (if x then 1 :: Int else 0 :: Int))

instance Unboxed Int where
  elementSize _ = 8
  indexAtOffset = index64
  readAtOffset bytes offset = ST (read64 bytes offset)
  writeAtOffset bytes offset x = ST (write64 bytes offset x)

instance Unboxed Int64 where
  elementSize _ = 8
  indexAtOffset = index64
  readAtOffset bytes offset = ST (read64 bytes offset)
  writeAtOffset bytes offset x = ST (write64 bytes offset x)

instance Unboxed Word where
  elementSize _ = 8
  indexAtOffset = index64
  readAtOffset bytes offset = ST (read64 bytes offset)
  writeAtOffset bytes offset x = ST (write64 bytes offset x)

instance Unboxed Word64 where
  elementSize _ = 8
  indexAtOffset = index64
  readAtOffset bytes offset = ST (read64 bytes offset)
  writeAtOffset bytes offset x = ST (write64 bytes offset x)

instance Unboxed (Ptr a) where
  elementSize _ = 8
  indexAtOffset = index64
  readAtOffset bytes offset = ST (read64 bytes offset)
  writeAtOffset bytes offset x = ST (write64 bytes offset x)

instance Unboxed (FunPtr a) where
  elementSize _ = 8
  indexAtOffset = index64
  readAtOffset bytes offset = ST (read64 bytes offset)
  writeAtOffset bytes offset x = ST (write64 bytes offset x)

instance Unboxed Word32 where
  elementSize _ = 4
  indexAtOffset = index32
  readAtOffset bytes offset = ST (read32 bytes offset)
  writeAtOffset bytes offset x = ST (write32 bytes offset x)

instance Unboxed Char where
  elementSize _ = 4
  indexAtOffset = index32
  readAtOffset bytes offset = ST (read32 bytes offset)
  writeAtOffset bytes offset x = ST (write32 bytes offset x)

instance Unboxed Word16 where
  elementSize _ = 2
  indexAtOffset = index16
  readAtOffset bytes offset = ST (read16 bytes offset)
  writeAtOffset bytes offset x = ST (write16 bytes offset x)

instance Unboxed Word8 where
  elementSize _ = 1
  indexAtOffset = index8
  readAtOffset bytes offset = ST (read8 bytes offset)
  writeAtOffset bytes offset x = ST (write8 bytes offset x)

instance Unboxed Double where
  elementSize _ = 8
  indexAtOffset = indexDouble
  readAtOffset bytes offset = ST (readDouble bytes offset)
  writeAtOffset bytes offset x = ST (writeDouble bytes offset x)

instance Unboxed Float where
  elementSize _ = 4
  indexAtOffset = indexFloat
  readAtOffset bytes offset = ST (readFloat bytes offset)
  writeAtOffset bytes offset x = ST (writeFloat bytes offset x)

instance Unboxed Int32 where
  elementSize _ = 4
  indexAtOffset bytes offset = signExtend32 (index32 bytes offset)
  readAtOffset bytes offset = ST (read32 bytes offset) >>= \x -> pure $! signExtend32 x
  writeAtOffset bytes offset x = ST (write32 bytes offset x)

instance Unboxed Int16 where
  elementSize _ = 2
  indexAtOffset bytes offset = signExtend16 (index16 bytes offset)
  readAtOffset bytes offset = ST (read16 bytes offset) >>= \x -> pure $! signExtend16 x
  writeAtOffset bytes offset x = ST (write16 bytes offset x)

instance Unboxed Int8 where
  elementSize _ = 1
  indexAtOffset bytes offset = signExtend8 (index8 bytes offset)
  readAtOffset bytes offset = ST (read8 bytes offset) >>= \x -> pure $! signExtend8 x
  writeAtOffset bytes offset x = ST (write8 bytes offset x)

foreign import prim "NewRef" newRef :: a -> IO (STRef s a)
foreign import prim "ReadRef" readRef :: STRef s a -> IO a
foreign import prim "WriteRef" writeRef :: STRef s a -> a -> IO ()
foreign import prim "NewArray" primNewArray :: Int -> a -> IO (MutableArray s a)
foreign import prim "ReadArray" primReadArray :: MutableArray s a -> Int -> IO a
foreign import prim "WriteArray" primWriteArray :: MutableArray s a -> Int -> a -> IO ()
foreign import prim "CopyArray"
  primCopyArray :: Array a -> Int -> MutableArray s a -> Int -> Int -> IO ()
foreign import prim "CloneArray" primCloneArray :: Array a -> Int -> Int -> IO (Array a)
foreign import prim "NewBytes" primNewBytes :: Int -> IO (MutableBytes s)
foreign import prim "NewPinnedBytes" primNewPinnedBytes :: Int -> IO (MutableBytes s)
foreign import prim "ShrinkBytes" primShrinkBytes :: MutableBytes s -> Int -> IO ()
foreign import prim "CopyBytes"
  primCopyBytes :: Bytes -> Int -> MutableBytes s -> Int -> Int -> IO ()
foreign import prim "FillBytes" primFillBytes :: MutableBytes s -> Int -> Int -> Word8 -> IO ()
foreign import prim "Index8" index8 :: Bytes -> Int -> a
foreign import prim "Read8" read8 :: MutableBytes s -> Int -> IO a
foreign import prim "Write8" write8 :: MutableBytes s -> Int -> a -> IO ()
foreign import prim "Index16" index16 :: Bytes -> Int -> a
foreign import prim "Read16" read16 :: MutableBytes s -> Int -> IO a
foreign import prim "Write16" write16 :: MutableBytes s -> Int -> a -> IO ()
foreign import prim "Index32" index32 :: Bytes -> Int -> a
foreign import prim "Read32" read32 :: MutableBytes s -> Int -> IO a
foreign import prim "Write32" write32 :: MutableBytes s -> Int -> a -> IO ()
foreign import prim "Index64" index64 :: Bytes -> Int -> a
foreign import prim "Read64" read64 :: MutableBytes s -> Int -> IO a
foreign import prim "Write64" write64 :: MutableBytes s -> Int -> a -> IO ()
foreign import prim "IndexDouble" indexDouble :: Bytes -> Int -> Double
foreign import prim "ReadDouble" readDouble :: MutableBytes s -> Int -> IO Double
foreign import prim "WriteDouble" writeDouble :: MutableBytes s -> Int -> Double -> IO ()
foreign import prim "IndexFloat" indexFloat :: Bytes -> Int -> Float
foreign import prim "ReadFloat" readFloat :: MutableBytes s -> Int -> IO Float
foreign import prim "WriteFloat" writeFloat :: MutableBytes s -> Int -> Float -> IO ()
