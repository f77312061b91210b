{-# LANGUAGE RoleAnnotations #-}

-- | The class of mutable arrays, with boxed and unboxed ones for 'ST' and 'IO'.
module Dictum.Array.Mutable (
  STArray (..), STUArray (..), IOArray (..), IOUArray (..), Sharing (..), MArray (..),
  newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices, freeze, thaw,
  unsafeFreeze, unsafeThaw, runSTArray, runSTUArray, castSTUArray, castIOUArray, newGenArray,
  modifyArray, modifyArray',
) where

import Control.Monad (forM_)
import Control.Monad.ST.Lazy qualified as Lazy
import Data.Ix
import Data.Kind (Type)
import Dictum.Array.Boxed (Array (..), fillFromList, lengthOf, offsetOf)
import Dictum.Array.Element
import Dictum.Array.Immutable
import Dictum.Memory (MutableBytes, RealWorld, ST, runST, stToIO)
import Dictum.Memory qualified as Memory

-- | A mutable array of lazy values. Equality is identity.
data STArray s i e = STArray !i !i !Int !(Memory.MutableArray s e)

type role STArray nominal nominal representational

-- | A mutable array of evaluated, packed elements. Equality is identity.
data STUArray s i e = STUArray !i !i !Int !(MutableBytes s)

type role STUArray nominal nominal nominal

-- | An 'STArray' in 'IO'.
newtype IOArray i e = IOArray (STArray RealWorld i e)
  deriving (Eq)

-- | An 'STUArray' in 'IO'.
newtype IOUArray i e = IOUArray (STUArray RealWorld i e)
  deriving (Eq)

instance Eq (STArray s i e) where
  STArray _ _ _ a == STArray _ _ _ b = a == b

instance Eq (STUArray s i e) where
  STUArray _ _ _ a == STUArray _ _ _ b = a == b

-- | Whether freezing or thawing may keep the same memory.
data Sharing = Share | Copy

-- | Mutable arrays @a@ that can hold elements @e@ in the monad @m@.
class Monad m => MArray (a :: Type -> Type -> Type) e m where
  -- | The lowest and highest indices.
  getBounds :: Ix i => a i e -> m (i, i)
  -- | The number of elements.
  getNumElements :: Ix i => a i e -> m Int
  -- | A new array with one value everywhere.
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray limits x = newListArray limits (repeat x)
  -- | A new array whose elements are undefined, or zero if it is unboxed.
  newArray_ :: Ix i => (i, i) -> m (a i e)
  newArray_ limits = newArray limits (errorWithoutStackTrace "MArray: undefined array element")
  -- | A new array whose elements may be anything.
  unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeNewArray_ = newArray_
  -- | The element at an unchecked offset.
  unsafeRead :: Ix i => a i e -> Int -> m e
  -- | Replaces the element at an unchecked offset.
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  -- | The array's memory, or a copy.
  giveStorage :: Sharing -> a i e -> m (Storage i e)
  giveStorage _ _ = pure Opaque
  -- | The array with this memory or a copy, if it is of the right sort.
  takeStorage :: Sharing -> Storage i e -> Maybe (m (a i e))
  takeStorage _ _ = Nothing

instance MArray (STArray s) e (ST s) where
  getBounds (STArray low high _ _) = pure (low, high)
  getNumElements (STArray _ _ count _) = pure count
  newArray limits@(low, high) x = do
    let count = lengthOf limits
    cells <- Memory.newArray count x
    pure $! STArray low high count cells
  unsafeRead (STArray _ _ _ cells) i = Memory.readArray cells i
  unsafeWrite (STArray _ _ _ cells) i x = Memory.writeArray cells i x
  giveStorage sharing (STArray low high count cells) =
    Pointers . Array low high count <$> case sharing of
      Share -> Memory.unsafeFreezeArray cells
      Copy -> Memory.freezeArray cells 0 count
  takeStorage sharing (Pointers (Array low high count cells)) =
    Just $ STArray low high count <$> case sharing of
      Share -> Memory.unsafeThawArray cells
      Copy -> Memory.thawArray cells 0 count
  takeStorage _ _ = Nothing

instance MArray (STArray s) e (Lazy.ST s) where
  getBounds = Lazy.strictToLazyST . getBounds
  getNumElements = Lazy.strictToLazyST . getNumElements
  newArray limits = Lazy.strictToLazyST . newArray limits
  unsafeRead array = Lazy.strictToLazyST . unsafeRead array
  unsafeWrite array i = Lazy.strictToLazyST . unsafeWrite array i

instance Element e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray low high _ _) = pure (low, high)
  getNumElements (STUArray _ _ count _) = pure count
  newArray limits@(low, high) x = do
    let count = lengthOf limits
    bytes <- Memory.newBytes (bytesFor @e count)
    fillElements bytes count x
    pure $! STUArray low high count bytes
  newArray_ limits@(low, high) = do
    let count = lengthOf limits
    bytes <- zeroedBytes (bytesFor @e count)
    pure $! STUArray low high count bytes
  {-# INLINE unsafeRead #-}
  unsafeRead (STUArray _ _ _ bytes) i = readElement bytes i
  {-# INLINE unsafeWrite #-}
  unsafeWrite (STUArray _ _ _ bytes) i x = writeElement bytes i x
  giveStorage sharing (STUArray low high count bytes) = do
    frozen <- Memory.unsafeFreezeBytes bytes >>= thawBytes sharing >>= Memory.unsafeFreezeBytes
    pure (Packed (UArray low high count frozen))
  takeStorage sharing (Packed (UArray low high count bytes)) =
    Just (STUArray low high count <$> thawBytes sharing bytes)
  takeStorage _ _ = Nothing

thawBytes :: Sharing -> Memory.Bytes -> ST s (MutableBytes s)
thawBytes Share = Memory.unsafeThawBytes
thawBytes Copy = duplicateBytes

instance MArray IOArray e IO where
  getBounds (IOArray xs) = stToIO (getBounds xs)
  getNumElements (IOArray xs) = stToIO (getNumElements xs)
  newArray limits x = stToIO (IOArray <$> newArray limits x)
  unsafeRead (IOArray xs) i = stToIO (unsafeRead xs i)
  unsafeWrite (IOArray xs) i x = stToIO (unsafeWrite xs i x)
  giveStorage sharing (IOArray xs) = stToIO (giveStorage sharing xs)
  takeStorage sharing = fmap (stToIO . fmap IOArray) . takeStorage sharing

instance Element e => MArray IOUArray e IO where
  getBounds (IOUArray xs) = stToIO (getBounds xs)
  getNumElements (IOUArray xs) = stToIO (getNumElements xs)
  newArray limits x = stToIO (IOUArray <$> newArray limits x)
  newArray_ limits = stToIO (IOUArray <$> newArray_ limits)
  {-# INLINE unsafeRead #-}
  unsafeRead (IOUArray xs) i = stToIO (unsafeRead xs i)
  {-# INLINE unsafeWrite #-}
  unsafeWrite (IOUArray xs) i x = stToIO (unsafeWrite xs i x)
  giveStorage sharing (IOUArray xs) = stToIO (giveStorage sharing xs)
  takeStorage sharing = fmap (stToIO . fmap IOUArray) . takeStorage sharing

-- | A new array with these elements, in the order of its indices.
newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
{-# INLINE newListArray #-}
newListArray limits elements = do
  xs <- newArray_ limits
  xs <$ fillFromList (lengthOf limits) (unsafeWrite xs) elements

checkedOffset :: (MArray a e m, Ix i) => a i e -> i -> m Int
{-# INLINE checkedOffset #-}
checkedOffset xs i = do
  limits <- getBounds xs
  count <- getNumElements xs
  pure $! offsetOf limits count i

-- | The element at an index.
readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
{-# INLINE readArray #-}
readArray xs i = checkedOffset xs i >>= unsafeRead xs

-- | Replaces the element at an index.
writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
{-# INLINE writeArray #-}
writeArray xs i x = checkedOffset xs i >>= \offset -> unsafeWrite xs offset x

-- | The elements in the order of their indices.
getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems xs = getNumElements xs >>= go []
  where
    go later 0 = pure later
    go later i = unsafeRead xs (i - 1) >>= \x -> go (x : later) (i - 1)

-- | Each index with its element.
getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs xs = zip . range <$> getBounds xs <*> getElems xs

-- | A new array of the results of a function.
mapArray :: (MArray a d m, MArray a e m, Ix i) => (d -> e) -> a i d -> m (a i e)
mapArray f xs = do
  ys <- getBounds xs >>= newArray_
  count <- getNumElements xs
  ys <$ forM_ [0 .. count - 1] (\i -> unsafeRead xs i >>= unsafeWrite ys i . f)

-- | A new array that takes its elements from another, through a function on indices.
mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits f xs = mapM (readArray xs . f) (range limits) >>= newListArray limits

-- | An immutable copy.
freeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze = freezeWith Copy

-- | A mutable copy.
thaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw = thawWith Copy

-- | 'freeze' without copying; the array must not be written again.
unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
unsafeFreeze = freezeWith Share

-- | 'thaw' without copying; the immutable array must not be read again.
unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
unsafeThaw = thawWith Share

freezeWith :: (Ix i, MArray a e m, IArray b e) => Sharing -> a i e -> m (b i e)
freezeWith sharing xs = do
  storage <- giveStorage sharing xs
  frozen <- maybe (listArray <$> getBounds xs <*> getElems xs) pure (fromStorage storage)
  pure $! frozen

thawWith :: (Ix i, IArray a e, MArray b e m) => Sharing -> a i e -> m (b i e)
thawWith sharing xs = case takeStorage sharing (toStorage xs) of
  Just thawed -> thawed
  Nothing -> newListArray (bounds xs) (elems xs)

-- | Freezes the array that a computation makes, without copying.
runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray make =
  runST (make >>= \(STArray low high count cells) ->
    Array low high count <$> Memory.unsafeFreezeArray cells)

-- | Freezes the unboxed array that a computation makes, without copying.
runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray make =
  runST (make >>= \(STUArray low high count bytes) ->
    UArray low high count <$> Memory.unsafeFreezeBytes bytes)

-- | The same memory and bounds at another element type.
castSTUArray :: STUArray s i a -> ST s (STUArray s i b)
castSTUArray (STUArray low high count bytes) = pure (STUArray low high count bytes)

-- | The same memory and bounds at another element type.
castIOUArray :: IOUArray i a -> IO (IOUArray i b)
castIOUArray (IOUArray xs) = stToIO (IOUArray <$> castSTUArray xs)

-- | A new array whose elements come from an action on their indices.
newGenArray :: (MArray a e m, Ix i) => (i, i) -> (i -> m e) -> m (a i e)
{-# INLINE newGenArray #-}
newGenArray limits f = do
  xs <- newArray_ limits
  xs <$ forM_ (range limits) (\i -> f i >>= writeArray xs i)

-- | Changes the element at an index.
modifyArray :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
{-# INLINE modifyArray #-}
modifyArray xs i f = checkedOffset xs i >>= \at -> unsafeRead xs at >>= unsafeWrite xs at . f

-- | 'modifyArray' that evaluates the new element.
modifyArray' :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
{-# INLINE modifyArray' #-}
modifyArray' xs i f =
  checkedOffset xs i >>= \at -> unsafeRead xs at >>= \x -> unsafeWrite xs at $! f x
