-- | Mutable arrays of evaluated, packed elements, for 'IO' and 'Control.Monad.ST.ST'.
module Data.Vector.Unboxed.Mutable (
  MVector (..), Unbox, PrimMonad, PrimState, RealWorld,
  IOVector, STVector, length, null, slice, init, tail, take, drop, splitAt, unsafeSlice,
  unsafeInit, unsafeTail, unsafeTake, unsafeDrop, overlaps, new, unsafeNew, replicate, replicateM,
  generate, generateM, clone, grow, unsafeGrow, clear, read, write, modify, modifyM, swap,
  exchange, unsafeRead, unsafeWrite, unsafeModify, unsafeModifyM, unsafeSwap, unsafeExchange, set,
  copy, move, unsafeCopy, unsafeMove, nextPermutation, imapM_, mapM_, forM_, iforM_, ifoldM,
  ifoldrM, ifoldM', ifoldrM', foldM, foldrM, foldl, foldr, ifoldl, ifoldr, foldM', foldrM',
  foldl', foldr', ifoldl', ifoldr', zip, unzip, zip3, unzip3, zip4, unzip4, zip5, unzip5, zip6,
  unzip6, readMaybe, prevPermutation,
) where

import Control.Monad.Primitive
import Dictum.Vector.Mutable qualified as G
import Dictum.Vector.Unbox
import Dictum.Vector.UnboxTuple
import Dictum.Vector.UnboxWrapper
import Prelude hiding (
  drop, foldl, foldr, init, length, mapM_, null, read, replicate, splitAt, tail, take, unzip,
  unzip3, zip, zip3,
  )

-- | A mutable vector in 'IO'.
type IOVector = MVector RealWorld

-- | A mutable vector in a state thread.
type STVector s = MVector s

-- | The number of elements.
length :: Unbox a => MVector s a -> Int
length = G.length

-- | Whether there are no elements.
null :: Unbox a => MVector s a -> Bool
null = G.null

-- | The part from an offset, for a count. It shares the elements.
slice :: Unbox a => Int -> Int -> MVector s a -> MVector s a
slice = G.slice

-- | All but the last element, which must exist.
init :: Unbox a => MVector s a -> MVector s a
init = G.init

-- | All but the first element, which must exist.
tail :: Unbox a => MVector s a -> MVector s a
tail = G.tail

-- | The first so many elements.
take :: Unbox a => Int -> MVector s a -> MVector s a
take = G.take

-- | All but the first so many elements.
drop :: Unbox a => Int -> MVector s a -> MVector s a
drop = G.drop

-- | Both 'take' and 'drop'.
splitAt :: Unbox a => Int -> MVector s a -> (MVector s a, MVector s a)
splitAt = G.splitAt

-- | 'slice' without the check.
unsafeSlice :: Unbox a => Int -> Int -> MVector s a -> MVector s a
unsafeSlice = G.unsafeSlice

-- | 'init' without the check.
unsafeInit :: Unbox a => MVector s a -> MVector s a
unsafeInit = G.unsafeInit

-- | 'tail' without the check.
unsafeTail :: Unbox a => MVector s a -> MVector s a
unsafeTail = G.unsafeTail

-- | 'take' of a count that must be in range.
unsafeTake :: Unbox a => Int -> MVector s a -> MVector s a
unsafeTake = G.unsafeTake

-- | 'drop' of a count that must be in range.
unsafeDrop :: Unbox a => Int -> MVector s a -> MVector s a
unsafeDrop = G.unsafeDrop

-- | Whether two vectors share elements.
overlaps :: Unbox a => MVector s a -> MVector s a -> Bool
overlaps = G.overlaps

-- | A vector of so many elements, which are zero if unboxed and otherwise undefined.
new :: (PrimMonad m, Unbox a) => Int -> m (MVector (PrimState m) a)
new = G.new

-- | A vector of so many elements, which may be anything.
unsafeNew :: (PrimMonad m, Unbox a) => Int -> m (MVector (PrimState m) a)
unsafeNew = G.unsafeNew

-- | A vector with one value everywhere.
replicate :: (PrimMonad m, Unbox a) => Int -> a -> m (MVector (PrimState m) a)
replicate = G.replicate

-- | The results of running an action so many times.
replicateM :: (PrimMonad m, Unbox a) => Int -> m a -> m (MVector (PrimState m) a)
replicateM = G.replicateM

-- | So many elements, each computed from its index.
generate :: (PrimMonad m, Unbox a) => Int -> (Int -> a) -> m (MVector (PrimState m) a)
generate = G.generate

-- | 'generate' with effects.
generateM :: (PrimMonad m, Unbox a) => Int -> (Int -> m a) -> m (MVector (PrimState m) a)
generateM = G.generateM

-- | A copy.
clone :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> m (MVector (PrimState m) a)
clone = G.clone

-- | A copy with so many more elements at the end.
grow :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
grow = G.grow

-- | 'grow' whose new elements may be anything.
unsafeGrow ::
  (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m (MVector (PrimState m) a)
unsafeGrow = G.unsafeGrow

-- | Lets go of the elements.
clear :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> m ()
clear = G.clear

-- | The element at an index.
read :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m a
read = G.read

-- | Replaces the element at an index.
write :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m ()
write = G.write

-- | Changes the element at an index.
modify :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
modify = G.modify

-- | 'modify' with an effect.
modifyM :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
modifyM = G.modifyM

-- | Swaps the elements at two indices.
swap :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> Int -> m ()
swap = G.swap

-- | Replaces an element and gives the old one.
exchange :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m a
exchange = G.exchange

-- | 'read' without the check.
unsafeRead :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m a
unsafeRead = G.unsafeRead

-- | 'write' without the check.
unsafeWrite :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m ()
unsafeWrite = G.unsafeWrite

-- | 'modify' without the check.
unsafeModify :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> a) -> Int -> m ()
unsafeModify = G.unsafeModify

-- | 'modifyM' without the check.
unsafeModifyM :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m a) -> Int -> m ()
unsafeModifyM = G.unsafeModifyM

-- | 'swap' without the checks.
unsafeSwap :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> Int -> m ()
unsafeSwap = G.unsafeSwap

-- | 'exchange' without the check.
unsafeExchange :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> a -> m a
unsafeExchange = G.unsafeExchange

-- | Stores one value everywhere.
set :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> a -> m ()
set = G.set

-- | Copies into the first from the second, which must be as long and not overlap it.
copy :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
copy = G.copy

-- | 'copy' for vectors that may overlap.
move :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
move = G.move

-- | 'copy' without the checks.
unsafeCopy :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
unsafeCopy = G.unsafeCopy

-- | 'move' without the check.
unsafeMove :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> MVector (PrimState m) a -> m ()
unsafeMove = G.unsafeMove

-- | Moves to the next permutation in lexicographic order, if there is one.
nextPermutation :: (PrimMonad m, Ord a, Unbox a) => MVector (PrimState m) a -> m Bool
nextPermutation = G.nextPermutation

-- | 'mapM_' that also passes each index.
imapM_ :: (PrimMonad m, Unbox a) => (Int -> a -> m b) -> MVector (PrimState m) a -> m ()
imapM_ = G.imapM_

-- | Runs an action for each element.
mapM_ :: (PrimMonad m, Unbox a) => (a -> m b) -> MVector (PrimState m) a -> m ()
mapM_ = G.mapM_

-- | 'mapM_' with the vector first.
forM_ :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (a -> m b) -> m ()
forM_ = G.forM_

-- | 'imapM_' with the vector first.
iforM_ :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> (Int -> a -> m b) -> m ()
iforM_ = G.iforM_

-- | 'foldM' that also passes each index.
ifoldM :: (PrimMonad m, Unbox a) => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldM = G.ifoldM

-- | 'foldrM' that also passes each index.
ifoldrM :: (PrimMonad m, Unbox a) => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldrM = G.ifoldrM

-- | A strict 'ifoldM'.
ifoldM' :: (PrimMonad m, Unbox a) => (b -> Int -> a -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldM' = G.ifoldM'

-- | A strict 'ifoldrM'.
ifoldrM' :: (PrimMonad m, Unbox a) => (Int -> a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
ifoldrM' = G.ifoldrM'

-- | Folds from the left with effects.
foldM :: (PrimMonad m, Unbox a) => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM = G.foldM

-- | Folds from the right with effects.
foldrM :: (PrimMonad m, Unbox a) => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM = G.foldrM

-- | Folds from the left.
foldl :: (PrimMonad m, Unbox a) => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldl = G.foldl

-- | Folds from the right.
foldr :: (PrimMonad m, Unbox a) => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
foldr = G.foldr

-- | 'foldl' that also passes each index.
ifoldl :: (PrimMonad m, Unbox a) => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldl = G.ifoldl

-- | 'foldr' that also passes each index.
ifoldr :: (PrimMonad m, Unbox a) => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr = G.ifoldr

-- | A strict 'foldM'.
foldM' :: (PrimMonad m, Unbox a) => (b -> a -> m b) -> b -> MVector (PrimState m) a -> m b
foldM' = G.foldM'

-- | A strict 'foldrM'.
foldrM' :: (PrimMonad m, Unbox a) => (a -> b -> m b) -> b -> MVector (PrimState m) a -> m b
foldrM' = G.foldrM'

-- | A strict 'foldl'.
foldl' :: (PrimMonad m, Unbox a) => (b -> a -> b) -> b -> MVector (PrimState m) a -> m b
foldl' = G.foldl'

-- | A strict 'foldr'.
foldr' :: (PrimMonad m, Unbox a) => (a -> b -> b) -> b -> MVector (PrimState m) a -> m b
foldr' = G.foldr'

-- | A strict 'ifoldl'.
ifoldl' :: (PrimMonad m, Unbox a) => (b -> Int -> a -> b) -> b -> MVector (PrimState m) a -> m b
ifoldl' = G.ifoldl'

-- | A strict 'ifoldr'.
ifoldr' :: (PrimMonad m, Unbox a) => (Int -> a -> b -> b) -> b -> MVector (PrimState m) a -> m b
ifoldr' = G.ifoldr'

-- | Pairs elements by index, in constant time.
zip :: (Unbox a, Unbox b) => MVector s a -> MVector s b -> MVector s (a, b)
zip a b = MV_2 n (take n a) (take n b)
  where
    n = minimum [length a, length b]

-- | Separates pairs, in constant time.
unzip :: MVector s (a, b) -> (MVector s a, MVector s b)
unzip (MV_2 _ a b) = (a, b)

-- | 'zip' for three.
zip3 ::
  (Unbox a, Unbox b, Unbox c) => MVector s a -> MVector s b -> MVector s c -> MVector s (a, b, c)
zip3 a b c = MV_3 n (take n a) (take n b) (take n c)
  where
    n = minimum [length a, length b, length c]

-- | 'unzip' for three.
unzip3 :: MVector s (a, b, c) -> (MVector s a, MVector s b, MVector s c)
unzip3 (MV_3 _ a b c) = (a, b, c)

-- | 'zip' for four.
zip4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d) =>
  MVector s a -> MVector s b -> MVector s c -> MVector s d -> MVector s (a, b, c, d)
zip4 a b c d = MV_4 n (take n a) (take n b) (take n c) (take n d)
  where
    n = minimum [length a, length b, length c, length d]

-- | 'unzip' for four.
unzip4 :: MVector s (a, b, c, d) -> (MVector s a, MVector s b, MVector s c, MVector s d)
unzip4 (MV_4 _ a b c d) = (a, b, c, d)

-- | 'zip' for five.
zip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) =>
  MVector s a -> MVector s b -> MVector s c -> MVector s d -> MVector s e ->
  MVector s (a, b, c, d, e)
zip5 a b c d e = MV_5 n (take n a) (take n b) (take n c) (take n d) (take n e)
  where
    n = minimum [length a, length b, length c, length d, length e]

-- | 'unzip' for five.
unzip5 ::
  MVector s (a, b, c, d, e) -> (MVector s a, MVector s b, MVector s c, MVector s d, MVector s e)
unzip5 (MV_5 _ a b c d e) = (a, b, c, d, e)

-- | 'zip' for six.
zip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) =>
  MVector s a -> MVector s b -> MVector s c -> MVector s d -> MVector s e -> MVector s f ->
  MVector s (a, b, c, d, e, f)
zip6 a b c d e f = MV_6 n (take n a) (take n b) (take n c) (take n d) (take n e) (take n f)
  where
    n = minimum [length a, length b, length c, length d, length e, length f]

-- | 'unzip' for six.
unzip6 ::
  MVector s (a, b, c, d, e, f) ->
  (MVector s a, MVector s b, MVector s c, MVector s d, MVector s e, MVector s f)
unzip6 (MV_6 _ a b c d e f) = (a, b, c, d, e, f)

-- | The element at an index, if any.
readMaybe :: (PrimMonad m, Unbox a) => MVector (PrimState m) a -> Int -> m (Maybe a)
readMaybe = G.readMaybe

-- | Moves to the previous permutation, if there is one.
prevPermutation :: (PrimMonad m, Ord a, Unbox a) => MVector (PrimState m) a -> m Bool
prevPermutation = G.prevPermutation
