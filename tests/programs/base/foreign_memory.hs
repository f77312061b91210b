-- Memory outside the heap, C's strings and errors, and call stacks.
import Control.Exception
import Foreign
import Foreign.C
import GHC.Stack
import System.IO.Error

data Point = Point Int16 Double deriving (Show)

instance Storable Point where
  sizeOf _ = 16
  alignment _ = 8
  peek address = Point <$> peekByteOff address 0 <*> peekByteOff address 8
  poke address (Point x y) = pokeByteOff address 0 x >> pokeByteOff address 8 y

foreign import ccall "strlen" strlen :: CString -> IO CSize
foreign import ccall "chdir" chdir :: CString -> IO CInt
foreign import ccall "frexp" frexp :: CDouble -> Ptr CInt -> IO CDouble

callers :: HasCallStack => [(String, Int)]
callers = [(name, srcLocStartLine place) | (name, place) <- getCallStack callStack]

open, frozen :: HasCallStack => [(String, Int)]
open = callers
frozen = withFrozenCallStack callers

main :: IO ()
main = do
  withArrayLen [Point (-1) 0.5, Point 2 1.5] (\count address -> peekArray count address) >>= print
  bracket (callocArray 4) free $ \address -> do
    pokeArray address [1, 2, 3 :: Word8]
    moveArray (advancePtr address 1) address 3
    peek (castPtr address) >>= \word -> print (word :: Word32, minusPtr (advancePtr address 3) address)
  withCString "hello" (\text -> (,) <$> strlen text <*> peekCString text) >>= print
  withCWString "\955x" peekCWString >>= print
  alloca (\power -> (,) <$> frexp 48 power <*> peek power) >>= print
  tryIOError (withCString "missing" (throwErrnoPathIfMinus1_ "chdir" "missing" . chdir)) >>= print
  pointer <- mallocForeignPtrArray 2
  withForeignPtr pointer (\address -> pokeElemOff address 1 'x' >> peekElemOff address 1) >>= print
  new (1 :: CLong) >>= newForeignPtr finalizerFree >>= finalizeForeignPtr
  stable <- newStablePtr "kept"
  deRefStablePtr stable >>= putStrLn >> freeStablePtr stable
  withPool (\pool -> pooledNewArray0 pool 0 [5, 6 :: CInt] >>= peekArray0 0) >>= print
  print (nullPtr `plusPtr` 255 :: Ptr (), alignPtr (nullPtr `plusPtr` 9) 8 :: Ptr (), maxBound :: CInt)
  print (open, frozen)
