-- | Values in C's layout.
module Foreign.Storable (Storable (..)) where

import Data.Int
import Data.Word
import Dictum.Primitive
import Foreign.Ptr

-- | Types of a fixed size that can be read and written at an address.
class Storable a where
  -- | The argument is not evaluated.
  sizeOf, alignment :: a -> Int
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peekElemOff address i = peekByteOff address (i * sizeOf (undefined :: a))
  pokeElemOff address i x = pokeByteOff address (i * sizeOf x) x
  peekByteOff address offset = peek (address `plusPtr` offset)
  pokeByteOff address offset = poke (address `plusPtr` offset)
  peek address = peekElemOff address 0
  poke address = pokeElemOff address 0
  {-# MINIMAL sizeOf, alignment, (peek | peekElemOff | peekByteOff),
              (poke | pokeElemOff | pokeByteOff) #-}

instance Storable () where
  sizeOf _ = 0
  alignment _ = 1
  peek _ = pure ()
  poke _ _ = pure ()

instance Storable Bool where
  sizeOf _ = 4
  alignment _ = 4
  peek address = peek32 (castPtr address) >>= \n -> pure $! n /= (0 :: Int)
  poke address truth = poke32 (castPtr address) (fromEnum truth)

instance Storable Int where
  sizeOf _ = 8
  alignment _ = 8
  peek = peek64
  poke = poke64

instance Storable Int64 where
  sizeOf _ = 8
  alignment _ = 8
  peek = peek64
  poke = poke64

instance Storable Word where
  sizeOf _ = 8
  alignment _ = 8
  peek = peek64
  poke = poke64

instance Storable Word64 where
  sizeOf _ = 8
  alignment _ = 8
  peek = peek64
  poke = poke64

instance Storable (Ptr a) where
  sizeOf _ = 8
  alignment _ = 8
  peek = peek64
  poke = poke64

instance Storable (FunPtr a) where
  sizeOf _ = 8
  alignment _ = 8
  peek = peek64
  poke = poke64

instance Storable Word32 where
  sizeOf _ = 4
  alignment _ = 4
  peek = peek32
  poke = poke32

instance Storable Char where
  sizeOf _ = 4
  alignment _ = 4
  peek = peek32
  poke = poke32

instance Storable Word16 where
  sizeOf _ = 2
  alignment _ = 2
  peek = peek16
  poke = poke16

instance Storable Word8 where
  sizeOf _ = 1
  alignment _ = 1
  peek = peek8
  poke = poke8

instance Storable Double where
  sizeOf _ = 8
  alignment _ = 8
  peek = peekDouble
  poke = pokeDouble

instance Storable Float where
  sizeOf _ = 4
  alignment _ = 4
  peek = peekFloat
  poke = pokeFloat

instance Storable Int32 where
  sizeOf _ = 4
  alignment _ = 4
  peek address = peek32 (castPtr address) >>= \n -> pure $! signExtend32 n
  poke = poke32

instance Storable Int16 where
  sizeOf _ = 2
  alignment _ = 2
  peek address = peek16 (castPtr address) >>= \n -> pure $! signExtend16 n
  poke = poke16

instance Storable Int8 where
  sizeOf _ = 1
  alignment _ = 1
  peek address = peek8 (castPtr address) >>= \n -> pure $! signExtend8 n
  poke = poke8

deriving instance Storable IntPtr
deriving instance Storable WordPtr

foreign import prim "Peek8" peek8 :: Ptr a -> IO a
foreign import prim "Poke8" poke8 :: Ptr a -> a -> IO ()
foreign import prim "Peek16" peek16 :: Ptr a -> IO a
foreign import prim "Poke16" poke16 :: Ptr a -> a -> IO ()
foreign import prim "Peek32" peek32 :: Ptr a -> IO a
foreign import prim "Poke32" poke32 :: Ptr a -> a -> IO ()
foreign import prim "Peek64" peek64 :: Ptr a -> IO a
foreign import prim "Poke64" poke64 :: Ptr a -> a -> IO ()
foreign import prim "PeekDouble" peekDouble :: Ptr Double -> IO Double
foreign import prim "PokeDouble" pokeDouble :: Ptr Double -> Double -> IO ()
foreign import prim "PeekFloat" peekFloat :: Ptr Float -> IO Float
foreign import prim "PokeFloat" pokeFloat :: Ptr Float -> Float -> IO ()
