{-# LANGUAGE TypeFamilies #-}

-- | The type of lazy texts, and its instances.
module Dictum.Text.LazyType (Text (..)) where

import Data.String (IsString (..))
import Dictum.DeepSeq.Class
import Dictum.Packed.Lazy qualified as Packed
import Dictum.Packed.Lazy (Chunks)
import GHC.IsList (IsList (..))
import Text.Printf (PrintfArg (..), formatString)

-- | A lazy sequence of packed chunks of text.
newtype Text = Text (Chunks Char)

instance Eq Text where
  Text xs == Text ys = Packed.equal xs ys

instance Ord Text where
  compare (Text xs) (Text ys) = Packed.order xs ys

instance Show Text where
  showsPrec precedence = showsPrec precedence . toList

instance Read Text where
  readsPrec precedence text =
    [(fromString string, rest) | (string, rest) <- readsPrec precedence text]

instance Semigroup Text where
  Text xs <> Text ys = Text (Packed.append xs ys)

instance Monoid Text where
  mempty = Text Packed.empty
  mconcat pieces = Text (Packed.concat [xs | Text xs <- pieces])

instance IsString Text where
  fromString = fromList

instance IsList Text where
  type Item Text = Char
  fromList = Text . Packed.pack
  toList (Text xs) = Packed.unpack xs

instance NFData Text where
  rnf (Text xs) = Packed.foldlChunks const () xs

instance PrintfArg Text where
  formatArg = formatString . toList
