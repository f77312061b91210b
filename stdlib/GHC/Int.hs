{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | "Data.Int", with the boxes round 'Int#'.
module GHC.Int
  ( module Data.Int, Int (I#), Int8 (I8#), Int16 (I16#), Int32 (I32#), Int64 (I64#)
  ) where

import Data.Int
import Dictum.Unboxed

widened :: Integral a => a -> Int#
widened = Int# . fromIntegral

-- | The box round the low 8 bits of a word.
pattern I8# :: Int# -> Int8
pattern I8# n <- (widened -> !n) where I8# (Int# n) = fromIntegral n
{-# COMPLETE I8# #-}

-- | The box round the low 16 bits of a word.
pattern I16# :: Int# -> Int16
pattern I16# n <- (widened -> !n) where I16# (Int# n) = fromIntegral n
{-# COMPLETE I16# #-}

-- | The box round the low 32 bits of a word.
pattern I32# :: Int# -> Int32
pattern I32# n <- (widened -> !n) where I32# (Int# n) = fromIntegral n
{-# COMPLETE I32# #-}

-- | The box round a word.
pattern I64# :: Int# -> Int64
pattern I64# n <- (widened -> !n) where I64# (Int# n) = fromIntegral n
{-# COMPLETE I64# #-}
