{-# LANGUAGE NoImplicitPrelude #-}

-- | Strings to and from UTF-8 in memory.
--
-- The system's names need not be UTF-8. A byte that is not part of a character is read as a code
-- point from U+DC80 to U+DCFF and is written back as that byte, so every name survives the trip.
module Dictum.IO.Utf8
  ( Buffer, writeByte, readByte, writeUtf8, validUtf8Length, systemBytes, peekSystemString
  , peekSystemStringLength
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.List
import Dictum.Memory
import Dictum.Monad
import Dictum.Num
import Dictum.Primitive
import Dictum.Types

-- | Bytes that actions read and write.
type Buffer = MutableBytes RealWorld

-- | Stores the low byte of a number at an offset.
foreign import prim "Write8" writeByte :: Buffer -> Int -> Int -> IO ()

-- | The byte at an offset.
foreign import prim "Read8" readByte :: Buffer -> Int -> IO Int

-- | Stores a character at an offset with room for four bytes, and gives the offset after it.
writeUtf8 :: Buffer -> Int -> Char -> IO Int
writeUtf8 buffer offset c
  | code < 0x80 = encode 0 0
  | code < 0x800 = encode 0xC0 1
  | code >= 0xDC80 && code <= 0xDCFF = encode 0 0
  | code < 0x10000 = encode 0xE0 2
  | otherwise = encode 0xF0 3
  where
    code = ord c
    encode :: Int -> Int -> IO Int
    encode marker more = do
      writeByte buffer offset (orInt marker (shiftRightInt code (6 * more)))
      continue (offset + 1) more
    continue :: Int -> Int -> IO Int
    continue !at 0 = pure at
    continue at more = do
      writeByte buffer at (orInt 0x80 (andInt 0x3F (shiftRightInt code (6 * more - 6))))
      continue (at + 1) (more - 1)

-- | How many of the bytes from an offset, for a count, are whole and well-formed characters.
foreign import ccall "dictum_valid_utf8" validUtf8Length :: Bytes -> Int -> Int -> IO Int

-- | A string as the system wants it, ending in a zero.
systemBytes :: String -> IO Bytes
systemBytes text = do
  buffer <- stToIO (newBytes (4 * length text + 1))
  let go at [] = writeByte buffer at 0 >> stToIO (shrinkBytes buffer (at + 1))
      go at (c : cs) = writeUtf8 buffer at c >>= \next -> go next cs
  go 0 text
  stToIO (unsafeFreezeBytes buffer)

-- | The system's string at an address, up to a zero.
peekSystemString :: Ptr a -> IO String
peekSystemString address = stringLength address >>= peekSystemStringLength address

-- | The system's string of this many bytes at an address.
peekSystemStringLength :: Ptr a -> Int -> IO String
peekSystemStringLength address size = do
  buffer <- stToIO (newBytes size)
  copyIn buffer address size
  bytes <- stToIO (unsafeFreezeBytes buffer)
  let from start = do
        end <- fmap (start +) (validUtf8Length bytes start (size - start))
        rest <- if end == size then pure [] else fmap (stray end :) (from (end + 1))
        pure (decodeUtf8Onto bytes start end rest)
      stray offset = unsafeChr (0xDC00 + byteAt bytes offset)
  from 0

foreign import ccall "strlen" stringLength :: Ptr a -> IO Int
foreign import ccall "memcpy" copyIn :: Buffer -> Ptr a -> Int -> IO ()
