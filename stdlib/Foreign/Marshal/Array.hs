-- | Arrays in C's layout. A name that ends in 0 is for an array that ends in a marker.
module Foreign.Marshal.Array
  ( mallocArray, mallocArray0, callocArray, callocArray0, allocaArray, allocaArray0
  , reallocArray, reallocArray0, peekArray, peekArray0, pokeArray, pokeArray0
  , newArray, newArray0, withArray, withArray0, withArrayLen, withArrayLen0
  , copyArray, moveArray, lengthArray0, advancePtr
  ) where

import Foreign.Marshal.Alloc
import Foreign.Marshal.Utils
import Foreign.Ptr
import Foreign.Storable

bytesFor :: forall a. Storable a => Ptr a -> Int -> Int
bytesFor _ count = count * sizeOf (undefined :: a)

-- | Room for this many elements, until it is freed. That of @calloc@ is full of zeros.
mallocArray, mallocArray0, callocArray, callocArray0 :: Storable a => Int -> IO (Ptr a)
mallocArray = allocating mallocBytes
mallocArray0 count = mallocArray (count + 1)
callocArray = allocating callocBytes
callocArray0 count = callocArray (count + 1)

allocating :: forall a. Storable a => (Int -> IO (Ptr a)) -> Int -> IO (Ptr a)
allocating allocate count = allocate (bytesFor (nullPtr :: Ptr a) count)

-- | Room for this many elements, for the length of an action.
allocaArray :: forall a b. Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray count =
  allocaBytesAligned (bytesFor (nullPtr :: Ptr a) count) (alignment (undefined :: a))

-- | 'allocaArray' with room for a marker.
allocaArray0 :: Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray0 count = allocaArray (count + 1)

-- | Resizes an array from 'mallocArray'.
reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
reallocArray address count = reallocBytes address (bytesFor address count)
reallocArray0 address count = reallocArray address (count + 1)

-- | The first elements, up to a count.
peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray count address = go (count - 1) []
  where go i later =
          if i < 0 then pure later else peekElemOff address i >>= \x -> go (i - 1) (x : later)

-- | The elements before a marker.
peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
peekArray0 marker address = lengthArray0 marker address >>= \count -> peekArray count address

-- | Stores the elements.
pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray address xs = mapM_ (uncurry (pokeElemOff address)) (zip [0 ..] xs)

-- | Stores the elements and a marker.
pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
pokeArray0 marker address xs = pokeArray address (xs ++ [marker])

-- | A copy of the elements, until it is freed.
newArray :: Storable a => [a] -> IO (Ptr a)
newArray xs = mallocArray (length xs) >>= \address -> address <$ pokeArray address xs

-- | 'newArray' with a marker.
newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
newArray0 marker xs = newArray (xs ++ [marker])

-- | A copy of the elements, for the length of an action.
withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray xs use = allocaArray (length xs) (\address -> pokeArray address xs >> use address)

-- | 'withArray' with a marker.
withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArray0 marker xs = withArray (xs ++ [marker])

-- | A 'withArray' that passes the length too.
withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen xs use = withArray xs (use (length xs))

-- | A 'withArray0' that passes the length too, without the marker.
withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen0 marker xs use = withArray0 marker xs (use (length xs))

-- | @copyArray to from count@. Only the stretches of 'moveArray' may overlap.
copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
copyArray to from count = copyBytes to from (bytesFor to count)
moveArray to from count = moveBytes to from (bytesFor to count)

-- | The number of elements before a marker.
lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
lengthArray0 marker address = go 0
  where go i = peekElemOff address i >>= \x -> if x == marker then pure i else go (i + 1)

-- | An address moved by a number of elements.
advancePtr :: Storable a => Ptr a -> Int -> Ptr a
advancePtr address count = address `plusPtr` bytesFor address count
