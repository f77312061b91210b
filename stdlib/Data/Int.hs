{-# LANGUAGE DerivingVia #-}

-- | Signed integers of fixed sizes. Their arithmetic wraps.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Data.Bits
import Dictum.Ix
import Dictum.Primitive
import Dictum.Sized
import Dictum.Types

instance Sized Int8 where
  narrow = signExtend8
  width _ = 8
  hasSign _ = True
  typeName _ = "Int8"

deriving via Machine Int8 instance Eq Int8
deriving via Machine Int8 instance Ord Int8
deriving via Machine Int8 instance Bounded Int8
deriving via Machine Int8 instance Num Int8
deriving via Machine Int8 instance Real Int8
deriving via Machine Int8 instance Integral Int8
deriving via Machine Int8 instance Enum Int8
deriving via Machine Int8 instance Show Int8
deriving via Machine Int8 instance Read Int8
deriving via Machine Int8 instance Ix Int8
deriving via Machine Int8 instance Bits Int8
deriving via Machine Int8 instance FiniteBits Int8

instance Sized Int16 where
  narrow = signExtend16
  width _ = 16
  hasSign _ = True
  typeName _ = "Int16"

deriving via Machine Int16 instance Eq Int16
deriving via Machine Int16 instance Ord Int16
deriving via Machine Int16 instance Bounded Int16
deriving via Machine Int16 instance Num Int16
deriving via Machine Int16 instance Real Int16
deriving via Machine Int16 instance Integral Int16
deriving via Machine Int16 instance Enum Int16
deriving via Machine Int16 instance Show Int16
deriving via Machine Int16 instance Read Int16
deriving via Machine Int16 instance Ix Int16
deriving via Machine Int16 instance Bits Int16
deriving via Machine Int16 instance FiniteBits Int16

instance Sized Int32 where
  narrow = signExtend32
  width _ = 32
  hasSign _ = True
  typeName _ = "Int32"

deriving via Machine Int32 instance Eq Int32
deriving via Machine Int32 instance Ord Int32
deriving via Machine Int32 instance Bounded Int32
deriving via Machine Int32 instance Num Int32
deriving via Machine Int32 instance Real Int32
deriving via Machine Int32 instance Integral Int32
deriving via Machine Int32 instance Enum Int32
deriving via Machine Int32 instance Show Int32
deriving via Machine Int32 instance Read Int32
deriving via Machine Int32 instance Ix Int32
deriving via Machine Int32 instance Bits Int32
deriving via Machine Int32 instance FiniteBits Int32

instance Sized Int64 where
  narrow = retype
  width _ = 64
  hasSign _ = True
  typeName _ = "Int64"

deriving via Machine Int64 instance Eq Int64
deriving via Machine Int64 instance Ord Int64
deriving via Machine Int64 instance Bounded Int64
deriving via Machine Int64 instance Num Int64
deriving via Machine Int64 instance Real Int64
deriving via Machine Int64 instance Integral Int64
deriving via Machine Int64 instance Enum Int64
deriving via Machine Int64 instance Show Int64
deriving via Machine Int64 instance Read Int64
deriving via Machine Int64 instance Ix Int64
deriving via Machine Int64 instance Bits Int64
deriving via Machine Int64 instance FiniteBits Int64
