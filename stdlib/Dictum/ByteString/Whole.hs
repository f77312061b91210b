-- | The operations on strict byte strings that never show an element, which "Data.ByteString" and
-- "Data.ByteString.Char8" share.
module Dictum.ByteString.Whole (
  empty, null, length, tail, init, take, drop, splitAt, reverse, concat, group, append, copy,
  intercalate, transpose, takeEnd, dropEnd, inits, tails, isPrefixOf, isSuffixOf, isInfixOf,
  stripPrefix, stripSuffix, breakSubstring, sort, fromStrict, toStrict, findSubstring,
  findSubstrings,
) where

import Data.Coerce (coerce)
import Data.Word (Word8)
import Dictum.ByteString.LazyType qualified as Lazy
import Dictum.ByteString.Type
import Dictum.Memory (ST)
import Dictum.Packed.Lazy qualified as Chunks
import Dictum.Packed.Strict qualified as Packed
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Class (modified)
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.MutableClass (basicUnsafeRead, basicUnsafeWrite)
import Dictum.Vector.Packed (MSlice)
import Dictum.Vector.Packed (Slice (..))
import Dictum.Vector.Slice qualified as G
import Prelude hiding (concat, drop, init, length, null, reverse, splitAt, tail, take)

-- | No elements.
empty :: ByteString
empty = coerce (G.empty @Slice @Word8)

-- | Whether there are no elements.
null :: ByteString -> Bool
null = coerce (G.null @Slice @Word8)

-- | The number of elements.
length :: ByteString -> Int
length = coerce (G.length @Slice @Word8)

-- | All but the first element, which must exist.
tail :: ByteString -> ByteString
tail = coerce (G.tail @Slice @Word8)

-- | All but the last element, which must exist.
init :: ByteString -> ByteString
init = coerce (G.init @Slice @Word8)

-- | The first so many elements.
take :: Int -> ByteString -> ByteString
take = coerce (G.take @Slice @Word8)

-- | All but the first so many elements.
drop :: Int -> ByteString -> ByteString
drop = coerce (G.drop @Slice @Word8)

-- | Both 'take' and 'drop'.
splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt = coerce (G.splitAt @Slice @Word8)

-- | The elements in the opposite order.
reverse :: ByteString -> ByteString
reverse = coerce (G.reverse @Slice @Word8)

-- | Joins many.
concat :: [ByteString] -> ByteString
concat = coerce (G.concat @Slice @Word8)

-- | Cuts into runs of equal elements.
group :: ByteString -> [ByteString]
group = coerce (G.group @Slice @Word8)

-- | Joins two.
append :: ByteString -> ByteString -> ByteString
append = coerce (Packed.append @Word8)

-- | A copy that shares no memory with anything larger.
copy :: ByteString -> ByteString
copy = coerce (Packed.copy @Word8)

-- | Joins pieces with a separator between each two.
intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = coerce (Packed.intercalate @Word8)

-- | Swaps rows and columns.
transpose :: [ByteString] -> [ByteString]
transpose = coerce (Packed.transpose @Word8)

-- | The last so many elements.
takeEnd :: Int -> ByteString -> ByteString
takeEnd = coerce (Packed.takeEnd @Word8)

-- | All but the last so many elements.
dropEnd :: Int -> ByteString -> ByteString
dropEnd = coerce (Packed.dropEnd @Word8)

-- | All prefixes, shortest first.
inits :: ByteString -> [ByteString]
inits = coerce (Packed.inits @Word8)

-- | All suffixes, longest first.
tails :: ByteString -> [ByteString]
tails = coerce (Packed.tails @Word8)

-- | Whether the second starts with the first.
isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf = coerce (Packed.isPrefixOf @Word8)

-- | Whether the second ends with the first.
isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf = coerce (Packed.isSuffixOf @Word8)

-- | Whether the first occurs in the second.
isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf = coerce (Packed.isInfixOf @Word8)

-- | What follows a prefix, if it is one.
stripPrefix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = coerce (Packed.stripPrefix @Word8)

-- | What precedes a suffix, if it is one.
stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripSuffix = coerce (Packed.stripSuffix @Word8)

-- | Cuts before the first occurrence of a needle.
breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring = coerce (Packed.breakSubstring @Word8)

-- | Sorts the bytes by counting them.
sort :: ByteString -> ByteString
sort (ByteString xs) =
  ByteString (G.concat [G.replicate n byte | (byte, n) <- zip [0 ..] (G.toList counts)])
  where
    counts :: Slice Int
    counts = modified tally (G.replicate 256 0)
    tally :: MSlice s Int -> ST s ()
    tally table = G.forM_ xs $ \byte ->
      basicUnsafeRead table (fromIntegral byte)
        >>= basicUnsafeWrite table (fromIntegral byte) . (+ 1)

-- | The same bytes in one chunk.
fromStrict :: ByteString -> Lazy.ByteString
fromStrict (ByteString xs) = Lazy.ByteString (Chunks.fromStrict xs)

-- | The same bytes in one array.
toStrict :: Lazy.ByteString -> ByteString
toStrict (Lazy.ByteString xs) = ByteString (Chunks.toStrict xs)

-- | Where a needle first occurs.
findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstring needle xs = case breakSubstring needle xs of
  (front, back) -> if needle `isPrefixOf` back then Just (length front) else Nothing

-- | Every place where a needle occurs.
findSubstrings :: ByteString -> ByteString -> [Int]
findSubstrings needle xs = [i | (i, rest) <- zip [0 ..] (tails xs), needle `isPrefixOf` rest]
