-- | Searching and cutting up lazy texts and lazy byte strings.
module Dictum.Packed.LazySearch (
  group, groupBy, inits, tails, chunksOf, fields, splitWith, split, isPrefixOf, isSuffixOf,
  isInfixOf, stripPrefix, stripSuffix, commonPrefixes, breakOn, breakOnEnd, breakOnAll, splitOn,
  replace, countOccurrences, count, elem, notElem, find, findIndex, findIndexEnd, findIndices,
  elemIndex, elemIndexEnd, elemIndices, zip, zipWith, packZipWith, unzip, lines, words, unlines,
  unwords, strip, stripStart, stripEnd, justifyLeft, justifyRight, center, readInt, readInteger,
) where

import Data.Int (Int64)
import Data.List qualified as List
import Data.Maybe (listToMaybe)
import Dictum.Memory (Unboxed)
import Dictum.Packed.Character
import Dictum.Packed.Lazy
import Dictum.Packed.Strict qualified as Strict
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Packed
import Dictum.Vector.Slice qualified as G
import Prelude hiding (
  all, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr,
  foldr1, head, init, iterate, last, length, lines, map, maximum, minimum, notElem, null, repeat,
  replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines,
  unwords, unzip, words, zip, zipWith,
  )

-- | Cuts into runs of equal elements.
group :: (Unboxed e, Eq e) => Chunks e -> [Chunks e]
group = groupBy (==)

-- | Cuts into runs whose elements all match their first.
groupBy :: Unboxed e => (e -> e -> Bool) -> Chunks e -> [Chunks e]
groupBy same xs = case uncons xs of
  Nothing -> []
  Just (x, more) -> let (run, rest) = span (same x) more in cons' x run : groupBy same rest

-- | All prefixes, shortest first.
inits :: Unboxed e => Chunks e -> [Chunks e]
inits xs = End : List.zipWith (\n _ -> take n xs) [1 ..] (unpack xs)

-- | All suffixes, longest first.
tails :: Unboxed e => Chunks e -> [Chunks e]
tails xs = xs : maybe [] (tails . snd) (uncons xs)

-- | Cuts into pieces of one length; the last may be shorter.
chunksOf :: Unboxed e => Int64 -> Chunks e -> [Chunks e]
chunksOf n xs =
  if n <= 0 || null xs then [] else let (piece, rest) = splitAt n xs in piece : chunksOf n rest

-- | The pieces between the elements that pass a test.
fields :: Unboxed e => (e -> Bool) -> Chunks e -> [Chunks e]
fields test xs =
  let (piece, rest) = break test xs in piece : maybe [] (fields test . snd) (uncons rest)

-- | The pieces between the elements that pass a test, or none if the input is empty.
splitWith :: Unboxed e => (e -> Bool) -> Chunks e -> [Chunks e]
splitWith test xs = if null xs then [] else fields test xs

-- | The pieces between the occurrences of an element, or none if the input is empty.
split :: (Unboxed e, Eq e) => e -> Chunks e -> [Chunks e]
split x = splitWith (== x)

-- | Whether the second starts with the first.
isPrefixOf :: (Unboxed e, Eq e) => Chunks e -> Chunks e -> Bool
isPrefixOf prefix xs = List.isPrefixOf (unpack prefix) (unpack xs)

-- | Whether the second ends with the first.
isSuffixOf :: (Unboxed e, Eq e) => Chunks e -> Chunks e -> Bool
isSuffixOf suffix xs = Strict.isSuffixOf (toStrict suffix) (toStrict xs)

-- | Whether the first occurs in the second.
isInfixOf :: Character e => Chunks e -> Chunks e -> Bool
isInfixOf needle xs = null needle || not (null (snd (breakOn needle xs)))

-- | What follows a prefix, if it is one.
stripPrefix :: (Unboxed e, Eq e) => Chunks e -> Chunks e -> Maybe (Chunks e)
stripPrefix prefix xs = if isPrefixOf prefix xs then Just (drop (length prefix) xs) else Nothing

-- | What precedes a suffix, if it is one.
stripSuffix :: (Unboxed e, Eq e) => Chunks e -> Chunks e -> Maybe (Chunks e)
stripSuffix suffix = fmap fromStrict . Strict.stripSuffix (toStrict suffix) . toStrict

-- | The longest shared prefix and both remainders, unless it is empty.
commonPrefixes :: (Unboxed e, Eq e) => Chunks e -> Chunks e -> Maybe (Chunks e, Chunks e, Chunks e)
commonPrefixes xs ys = case List.genericLength (List.takeWhile id (zipWith (==) xs ys)) of
  0 -> Nothing
  n -> Just (take n xs, drop n xs, drop n ys)

-- | Cuts before the first occurrence of a needle, which must not be empty.
breakOn :: Character e => Chunks e -> Chunks e -> (Chunks e, Chunks e)
breakOn needle = go
  where
    whole = toStrict needle
    -- A chunk is searched along with as much of the rest as a match that starts in it can reach.
    reach = toStrict . take (length needle - 1)
    go End = (End, End)
    go (Chunk xs rest) = case Strict.breakOn whole (xs G.++ reach rest) of
      (_, found) | G.null found -> prepend xs (go rest)
      (front, _) -> (fromStrict front, Chunk (G.drop (G.length front) xs) rest)

-- | Cuts after the last occurrence of a needle.
breakOnEnd :: Character e => Chunks e -> Chunks e -> (Chunks e, Chunks e)
breakOnEnd needle xs =
  let (back, front) = breakOn (reverse needle) (reverse xs) in (reverse front, reverse back)

-- | Cuts before each occurrence of a needle.
breakOnAll :: Character e => Chunks e -> Chunks e -> [(Chunks e, Chunks e)]
breakOnAll needle xs =
  [(fromStrict x, fromStrict y) | (x, y) <- Strict.breakOnAll (toStrict needle) (toStrict xs)]

-- | The pieces between the occurrences of a needle.
splitOn :: Character e => Chunks e -> Chunks e -> [Chunks e]
splitOn needle xs = piece : if null rest then [] else splitOn needle (drop (length needle) rest)
  where
    (piece, rest) = breakOn needle xs

-- | Replaces each occurrence of the first by the second.
replace :: Character e => Chunks e -> Chunks e -> Chunks e -> Chunks e
replace needle replacement = intercalate replacement . splitOn needle

-- | How often a needle occurs, without overlaps.
countOccurrences :: Character e => Chunks e -> Chunks e -> Int64
countOccurrences needle xs = fromIntegral (List.length (splitOn needle xs) - 1)

-- | How often an element occurs.
count :: (Unboxed e, Eq e) => e -> Chunks e -> Int64
count x = foldlChunks (\n xs -> n + fromIntegral (Strict.count x xs)) 0

-- | Whether an element occurs.
elem :: (Unboxed e, Eq e) => e -> Chunks e -> Bool
elem x = any (== x)

-- | Whether an element is absent.
notElem :: (Unboxed e, Eq e) => e -> Chunks e -> Bool
notElem x = not . elem x

-- | The first element that passes a test.
find :: Unboxed e => (e -> Bool) -> Chunks e -> Maybe e
find test = List.find test . unpack

-- | The first index that passes a test.
findIndex :: Unboxed e => (e -> Bool) -> Chunks e -> Maybe Int64
findIndex test = listToMaybe . findIndices test

-- | The last index that passes a test.
findIndexEnd :: Unboxed e => (e -> Bool) -> Chunks e -> Maybe Int64
findIndexEnd test = listToMaybe . List.reverse . findIndices test

-- | The indices that pass a test.
findIndices :: Unboxed e => (e -> Bool) -> Chunks e -> [Int64]
findIndices test xs = [i | (i, x) <- List.zip [0 ..] (unpack xs), test x]

-- | The first index of an element.
elemIndex :: (Unboxed e, Eq e) => e -> Chunks e -> Maybe Int64
elemIndex x = findIndex (== x)

-- | The last index of an element.
elemIndexEnd :: (Unboxed e, Eq e) => e -> Chunks e -> Maybe Int64
elemIndexEnd x = findIndexEnd (== x)

-- | The indices of an element.
elemIndices :: (Unboxed e, Eq e) => e -> Chunks e -> [Int64]
elemIndices x = findIndices (== x)

-- | Pairs elements by index.
zip :: Unboxed e => Chunks e -> Chunks e -> [(e, e)]
zip = zipWith (,)

-- | Combines elements by index, into a list.
zipWith :: Unboxed e => (e -> e -> a) -> Chunks e -> Chunks e -> [a]
zipWith f xs ys = List.zipWith f (unpack xs) (unpack ys)

-- | Combines elements by index, as far as the shorter goes.
packZipWith :: Unboxed e => (e -> e -> e) -> Chunks e -> Chunks e -> Chunks e
packZipWith f xs = pack . zipWith f xs

-- | Packs each side of a list of pairs.
unzip :: Unboxed e => [(e, e)] -> (Chunks e, Chunks e)
unzip pairs = (pack (fmap fst pairs), pack (fmap snd pairs))

-- | The lines, without their ends.
lines :: Character e => Chunks e -> [Chunks e]
lines End = []
lines xs = let (line, rest) = break isNewline xs in line : lines (drop 1 rest)

-- | The pieces between white space.
words :: Character e => Chunks e -> [Chunks e]
words xs = case stripStart xs of
  End -> []
  text -> let (word, rest) = break isBlank text in word : words rest

-- | Joins lines, ending each.
unlines :: Character e => [Chunks e] -> Chunks e
unlines = concat . List.concatMap (: [singleton (fromChar '\n')])

-- | Joins words with spaces.
unwords :: Character e => [Chunks e] -> Chunks e
unwords = intercalate (singleton (fromChar ' '))

-- | Drops white space from both ends.
strip :: Character e => Chunks e -> Chunks e
strip = stripEnd . stripStart

-- | Drops white space from the start.
stripStart :: Character e => Chunks e -> Chunks e
stripStart xs = dropWhile isBlank xs

-- | Drops white space from the end.
stripEnd :: Character e => Chunks e -> Chunks e
stripEnd = dropWhileEnd isBlank

-- | Pads on the right to a width.
justifyLeft :: Unboxed e => Int64 -> e -> Chunks e -> Chunks e
justifyLeft width = viaStrict . Strict.justifyLeft (fromIntegral width)

-- | Pads on the left to a width.
justifyRight :: Unboxed e => Int64 -> e -> Chunks e -> Chunks e
justifyRight width = viaStrict . Strict.justifyRight (fromIntegral width)

-- | Pads on both sides to a width; the left gets any odd one.
center :: Unboxed e => Int64 -> e -> Chunks e -> Chunks e
center width = viaStrict . Strict.center (fromIntegral width)

-- | The signed decimal number at the start, and the rest.
readInt :: Character e => Chunks e -> Maybe (Int, Chunks e)
readInt xs = readNumber Strict.readInt xs

-- | 'readInt' for numbers of any size.
readInteger :: Character e => Chunks e -> Maybe (Integer, Chunks e)
readInteger xs = readNumber Strict.readInteger xs

-- | Runs a strict reader, first joining chunks if the number may go on into the next.
readNumber :: Character e => (Slice e -> Maybe (a, Slice e)) -> Chunks e -> Maybe (a, Chunks e)
{-# INLINE readNumber #-}
readNumber _ End = Nothing
readNumber strict (Chunk xs rest) = case strict xs of
  Just (n, left) | not (G.null left) -> Just (n, Chunk left rest)
  Nothing | G.length xs > 1 -> Nothing
  _ | (more, after) <- span Strict.isDecimal rest ->
    fmap (`chunk` after) <$> strict (xs G.++ toStrict more)
