{-# LANGUAGE NoImplicitPrelude #-}

-- | What a handle is made of. Handles have no lock: threads switch only when they allocate, and no
-- operation leaves a handle half changed when it does.
module Dictum.IO.Types
  ( Handle (..), FilePath, IOMode (..), Slot (..), getSlot, setSlot
  , Status (..), getStatus, setStatus, Buffering (..), getBuffering
  , Translation (..), TextEncoding (..)
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Enum
import Dictum.IO.Utf8
import Dictum.Memory
import Dictum.Monad
import Dictum.Primitive
import Dictum.Read
import Dictum.Show
import Dictum.Types

-- | The name of a file or a folder.
type FilePath = String

-- | What a file is opened for.
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Show, Read)

-- | An open file or stream, with its buffers.
data Handle = Handle
  { handleName :: FilePath
  , handleDescriptor :: !Int
  , handleMode :: !IOMode
  , handleSlots :: !Buffer
  , handleInput :: !Buffer
  , handleOutput :: !Buffer
    -- | Where a string is encoded while it is evaluated. It is taken out while in use, since
    -- evaluating the string may write to the same handle.
  , handleScratch :: !(IORef (Maybe Buffer))
  , handleTranslation :: !(IORef Translation)
  }

instance Eq Handle where
  a == b = handleSlots a == handleSlots b

instance Show Handle where
  show handle = "{handle: " ++ handleName handle ++ "}"

-- | The numbers in a handle that change.
data Slot
  = StatusSlot
  | BufferingSlot
    -- | The size that was asked for with block buffering, or 0.
  | BlockSize
    -- | The unread input lies between these two offsets.
  | InputStart
  | InputEnd
    -- | The unwritten output lies before this offset.
  | OutputEnd
    -- | 0 if text is plain UTF-8, which has fast paths, and 1 if the 'Translation' is needed.
  | Translates

-- | The number in a slot.
getSlot :: Handle -> Slot -> IO Int
getSlot handle slot = stToIO (readBytes (handleSlots handle) (constructorTag slot))
{-# INLINE getSlot #-}

-- | Replaces the number in a slot.
setSlot :: Handle -> Slot -> Int -> IO ()
setSlot handle slot n = stToIO (writeBytes (handleSlots handle) (constructorTag slot) n)
{-# INLINE setSlot #-}

-- | A handle is semi-closed once its contents are being read lazily.
data Status = Open | SemiClosed | Closed
  deriving (Eq)

-- | Whether a handle is open.
getStatus :: Handle -> IO Status
getStatus handle = getSlot handle StatusSlot >>= \tag -> pure $! fromConstructorTag tag

-- | Records whether a handle is open.
setStatus :: Handle -> Status -> IO ()
setStatus handle status = setSlot handle StatusSlot (constructorTag status)

-- | When output is passed on to the system.
data Buffering = WhenFull | EachLine | AtOnce
  deriving (Eq)

-- | When a handle passes on its output.
getBuffering :: Handle -> IO Buffering
getBuffering handle = getSlot handle BufferingSlot >>= \tag -> pure $! fromConstructorTag tag

-- | How a handle turns text into bytes.
data Translation = Translation
  { translationEncoding :: TextEncoding
  , isBinary, readsCrLf, writesCrLf :: Bool
  }

-- | A way to write characters as bytes.
data TextEncoding = TextEncoding
  { textEncodingName :: String
    -- | A character's bytes, if it has any.
  , encodeChar :: Char -> Maybe [Int]
    -- | The next character and its length, given the byte at each distance ahead (-1 past the end).
  , decodeChar :: (Int -> IO Int) -> IO (Maybe (Char, Int))
  }

instance Show TextEncoding where
  show = textEncodingName
