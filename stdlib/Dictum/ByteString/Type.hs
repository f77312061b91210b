{-# LANGUAGE TypeFamilies #-}

-- | The type of strict byte strings, and its instances.
module Dictum.ByteString.Type (ByteString (..)) where

import Data.String (IsString (..))
import Data.Word (Word8)
import Dictum.DeepSeq.Class
import Dictum.Packed.Character
import Dictum.Packed.Strict qualified as Packed
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Packed
import GHC.IsList (IsList (..))

-- | A packed sequence of bytes.
newtype ByteString = ByteString (Slice Word8)

instance Eq ByteString where
  ByteString xs == ByteString ys = Packed.equal xs ys

instance Ord ByteString where
  compare (ByteString xs) (ByteString ys) = Packed.order xs ys

instance Show ByteString where
  showsPrec precedence = showsPrec precedence . map toChar . toList

instance Read ByteString where
  readsPrec precedence text =
    [(fromString string, rest) | (string, rest) <- readsPrec precedence text]

instance Semigroup ByteString where
  ByteString xs <> ByteString ys = ByteString (Packed.append xs ys)

instance Monoid ByteString where
  mempty = ByteString G.empty
  mconcat pieces = ByteString (G.concat [xs | ByteString xs <- pieces])

instance IsString ByteString where
  fromString = fromList . map fromChar

instance IsList ByteString where
  type Item ByteString = Word8
  fromList = ByteString . Packed.pack
  toList (ByteString xs) = Packed.unpack xs

instance NFData ByteString where
  rnf xs = xs `seq` ()
