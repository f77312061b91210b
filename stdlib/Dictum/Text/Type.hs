{-# LANGUAGE TypeFamilies #-}

-- | The type of strict texts, and its instances.
module Dictum.Text.Type (Text (..)) where

import Data.String (IsString (..))
import Dictum.DeepSeq.Class
import Dictum.Packed.Strict qualified as Packed
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Packed
import GHC.IsList (IsList (..))
import Text.Printf (PrintfArg (..), formatString)

-- | A packed sequence of characters. Each takes four bytes, so the length, indexing and slicing
-- take constant time.
newtype Text = Text (Slice Char)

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
  mempty = Text G.empty
  mconcat pieces = Text (G.concat [xs | Text xs <- pieces])

instance IsString Text where
  fromString = fromList

instance IsList Text where
  type Item Text = Char
  fromList = Text . Packed.pack
  toList (Text xs) = Packed.unpack xs

instance NFData Text where
  rnf xs = xs `seq` ()

instance PrintfArg Text where
  formatArg = formatString . toList
