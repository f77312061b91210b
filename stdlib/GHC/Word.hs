{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | "Data.Word", with the boxes round 'Word#'.
module GHC.Word
  ( module Data.Word, Word (W#), Word8 (W8#), Word16 (W16#), Word32 (W32#), Word64 (W64#)
  ) where

import Data.Word
import Dictum.Unboxed

widened :: Integral a => a -> Word#
widened = Word# . fromIntegral

-- | The box round the low 8 bits of a word.
pattern W8# :: Word# -> Word8
pattern W8# n <- (widened -> !n) where W8# (Word# n) = fromIntegral n
{-# COMPLETE W8# #-}

-- | The box round the low 16 bits of a word.
pattern W16# :: Word# -> Word16
pattern W16# n <- (widened -> !n) where W16# (Word# n) = fromIntegral n
{-# COMPLETE W16# #-}

-- | The box round the low 32 bits of a word.
pattern W32# :: Word# -> Word32
pattern W32# n <- (widened -> !n) where W32# (Word# n) = fromIntegral n
{-# COMPLETE W32# #-}

-- | The box round a word.
pattern W64# :: Word# -> Word64
pattern W64# n <- (widened -> !n) where W64# (Word# n) = fromIntegral n
{-# COMPLETE W64# #-}
