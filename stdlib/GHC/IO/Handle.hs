-- | Handles, with the ways to duplicate and redirect them.
module GHC.IO.Handle (module System.IO, hDuplicate, hDuplicateTo) where

import Dictum.IO.Handle
import Dictum.IO.Types
import Dictum.Memory
import System.IO

-- | A second handle on the same file, which shares its position but not its buffers.
hDuplicate :: Handle -> IO Handle
hDuplicate handle = do
  settle "hDuplicate" handle
  descriptor <- duplicate (handleDescriptor handle) (-1) >>= checked "hDuplicate" handle
  copy <- adoptDescriptor (handleName handle) descriptor (handleMode handle)
  copy <$ copySettings handle copy

-- | Makes the second handle a duplicate of the first, such as to send 'stdout' to a file. The two
-- must be open, and for the same purpose.
hDuplicateTo :: Handle -> Handle -> IO ()
hDuplicateTo source target = do
  mapM_ (settle "hDuplicateTo") [source, target]
  setSlot target InputStart 0 >> setSlot target InputEnd 0
  _ <- duplicate (handleDescriptor source)
    (handleDescriptor target) >>= checked "hDuplicateTo" source
  copySettings source target

settle :: String -> Handle -> IO ()
settle operation handle =
  requireOpen operation handle >> flushOutput operation handle >> discardInput handle

copySettings :: Handle -> Handle -> IO ()
copySettings from to = do
  mapM_ (\slot -> getSlot from slot >>= setSlot to slot) [BufferingSlot, BlockSize, Translates]
  readIORef (handleTranslation from) >>= writeIORef (handleTranslation to)

foreign import ccall "dictum_duplicate" duplicate :: Int -> Int -> IO Int
