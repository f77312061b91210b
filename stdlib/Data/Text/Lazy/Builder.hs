-- | Texts that are joined in constant time, and written out a buffer at a time.
module Data.Text.Lazy.Builder (
  Builder,
  toLazyText, toLazyTextWith, singleton, fromString, fromText, fromLazyText, flush,
) where

import Data.String qualified as String
import Dictum.Packed.Builder qualified as Packed
import Dictum.Text.LazyType qualified as Lazy
import Dictum.Text.Type qualified as Strict

-- | Text that is yet to be written.
newtype Builder = Builder (Packed.Builder Char)
  deriving (Semigroup, Monoid)

instance String.IsString Builder where
  fromString = fromString

instance Show Builder where
  showsPrec precedence = showsPrec precedence . toLazyText

instance Eq Builder where
  a == b = toLazyText a == toLazyText b

instance Ord Builder where
  compare a b = compare (toLazyText a) (toLazyText b)

-- | The text, made as it is needed.
toLazyText :: Builder -> Lazy.Text
toLazyText = toLazyTextWith 128

-- | 'toLazyText' with the size of the first buffer.
toLazyTextWith :: Int -> Builder -> Lazy.Text
toLazyTextWith capacity (Builder builder) = Lazy.Text (Packed.toChunks capacity builder)

-- | One character.
singleton :: Char -> Builder
singleton = Builder . Packed.element

-- | The characters of a string.
fromString :: String -> Builder
fromString = Builder . Packed.elements

-- | The characters of a strict text.
fromText :: Strict.Text -> Builder
fromText (Strict.Text text) = Builder (Packed.slice text)

-- | The characters of a lazy text.
fromLazyText :: Lazy.Text -> Builder
fromLazyText (Lazy.Text text) = Builder (Packed.chunks text)

-- | Ends the current chunk.
flush :: Builder
flush = Builder Packed.flush
