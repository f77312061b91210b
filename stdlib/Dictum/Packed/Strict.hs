-- | The operations that texts and byte strings share, beyond those of every vector.
module Dictum.Packed.Strict (
  pack, unpack, append, copy, index, indexMaybe, equal, order, compareLength, intersperse,
  intercalate, transpose, mapAccumL, mapAccumR, unfoldrN, takeEnd, dropEnd, findIndexEnd,
  breakEnd, spanEnd, takeWhileEnd, dropWhileEnd, dropAround, inits, tails, chunksOf, fields,
  splitWith, split, isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, commonPrefixes,
  breakOn, breakOnEnd, breakOnAll, breakSubstring, splitOn, replace, countOccurrences, count,
  findIndices, elemIndices, elemIndexEnd, zip, zipWith, packZipWith, unzip, lines, words, unlines,
  unwords, strip, stripStart, stripEnd, justifyLeft, justifyRight, center, isDecimal,
  decimalValue, readInt, readInteger,
) where

import Data.Char (ord)
import Data.List qualified as List
import Dictum.Memory (Unboxed)
import Dictum.Packed.Character
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Class (withElement)
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Packed
import Dictum.Vector.Slice qualified as G
import Prelude hiding (lines, unlines, unwords, unzip, words, zip, zipWith)

-- | Packs a list.
pack :: Unboxed e => [e] -> Slice e
pack xs = G.fromList xs

-- | The elements as a list.
unpack :: Unboxed e => Slice e -> [e]
{-# INLINE unpack #-}
unpack xs = G.toList xs

-- | Joins two.
append :: Unboxed e => Slice e -> Slice e -> Slice e
append = (G.++)

-- | A copy that shares no memory with anything larger.
copy :: Unboxed e => Slice e -> Slice e
copy = G.force

-- | The element at an index that must exist.
index :: Unboxed e => Slice e -> Int -> e
index xs i = xs G.! i

-- | The element at an index, if any.
indexMaybe :: Unboxed e => Slice e -> Int -> Maybe e
indexMaybe xs i = xs G.!? i

-- | Whether the elements are the same.
equal :: (Unboxed e, Eq e) => Slice e -> Slice e -> Bool
equal xs ys = G.eqBy (==) xs ys

-- | Lexicographic order.
order :: (Unboxed e, Ord e) => Slice e -> Slice e -> Ordering
order xs ys = G.cmpBy compare xs ys

-- | Compares the length with a number.
compareLength :: Unboxed e => Slice e -> Int -> Ordering
compareLength xs = compare (G.length xs)

-- | Puts an element between each two.
intersperse :: Unboxed e => e -> Slice e -> Slice e
intersperse x xs =
  G.generate (2 * G.length xs - 1) (\i -> if odd i then x else G.unsafeIndex xs (i `quot` 2))

-- | Joins pieces with a separator between each two.
intercalate :: Unboxed e => Slice e -> [Slice e] -> Slice e
intercalate separator = G.concat . List.intersperse separator

-- | Swaps rows and columns.
transpose :: Unboxed e => [Slice e] -> [Slice e]
transpose = map pack . List.transpose . map unpack

-- | Maps while passing a state from left to right.
mapAccumL :: Unboxed e => (a -> e -> (a, e)) -> a -> Slice e -> (a, Slice e)
mapAccumL f start xs = G.reverse . pack <$> G.foldl' step (start, []) xs
  where
    step (state, earlier) x = case f state x of (next, !y) -> (next, y : earlier)

-- | Maps while passing a state from right to left.
mapAccumR :: Unboxed e => (a -> e -> (a, e)) -> a -> Slice e -> (a, Slice e)
mapAccumR f start = fmap G.reverse . mapAccumL f start . G.reverse

-- | Grows at most so many elements from a seed, and gives the seed that is left.
unfoldrN :: Unboxed e => Int -> (a -> Maybe (e, a)) -> a -> (Slice e, Maybe a)
unfoldrN n f start
  | n < 0 = (G.empty, Just start)
  | otherwise = go n [] start
  where
    go 0 earlier seed = (finish earlier, Just seed)
    go left earlier seed =
      maybe (finish earlier, Nothing) (\(!x, next) -> go (left - 1) (x : earlier) next) (f seed)
    finish = G.reverse . pack

-- | The last so many elements.
takeEnd :: Unboxed e => Int -> Slice e -> Slice e
takeEnd n xs = G.drop (G.length xs - max 0 n) xs

-- | All but the last so many elements.
dropEnd :: Unboxed e => Int -> Slice e -> Slice e
dropEnd n xs = G.take (G.length xs - max 0 n) xs

-- | The last index that passes a test.
findIndexEnd :: Unboxed e => (e -> Bool) -> Slice e -> Maybe Int
{-# INLINE findIndexEnd #-}
findIndexEnd test xs = go (G.length xs - 1)
  where
    go !i
      | i < 0 = Nothing
      | withElement xs i test = Just i
      | otherwise = go (i - 1)

-- | Cuts after the last element that passes a test.
breakEnd :: Unboxed e => (e -> Bool) -> Slice e -> (Slice e, Slice e)
{-# INLINE breakEnd #-}
breakEnd test xs = G.splitAt (maybe 0 (+ 1) (findIndexEnd test xs)) xs

-- | Cuts before the longest suffix that passes a test.
spanEnd :: Unboxed e => (e -> Bool) -> Slice e -> (Slice e, Slice e)
{-# INLINE spanEnd #-}
spanEnd test xs = breakEnd (not . test) xs

-- | The longest suffix that passes a test.
takeWhileEnd :: Unboxed e => (e -> Bool) -> Slice e -> Slice e
takeWhileEnd test = snd . spanEnd test

-- | What 'takeWhileEnd' leaves.
dropWhileEnd :: Unboxed e => (e -> Bool) -> Slice e -> Slice e
dropWhileEnd test = fst . spanEnd test

-- | Drops the elements that pass a test from both ends.
dropAround :: Unboxed e => (e -> Bool) -> Slice e -> Slice e
dropAround test = dropWhileEnd test . G.dropWhile test

-- | All prefixes, shortest first.
inits :: Unboxed e => Slice e -> [Slice e]
inits xs = map (`G.unsafeTake` xs) [0 .. G.length xs]

-- | All suffixes, longest first.
tails :: Unboxed e => Slice e -> [Slice e]
tails xs = map (`G.unsafeDrop` xs) [0 .. G.length xs]

-- | Cuts into pieces of one length; the last may be shorter.
chunksOf :: Unboxed e => Int -> Slice e -> [Slice e]
chunksOf n xs = if n <= 0 || G.null xs then [] else G.take n xs : chunksOf n (G.drop n xs)

-- | The pieces between the elements that pass a test.
fields :: Unboxed e => (e -> Bool) -> Slice e -> [Slice e]
{-# INLINE fields #-}
fields test = go
  where
    go xs = case G.break test xs of
      (piece, rest) -> piece : if G.null rest then [] else go (G.unsafeTail rest)

-- | The pieces between the elements that pass a test, or none if the input is empty.
splitWith :: Unboxed e => (e -> Bool) -> Slice e -> [Slice e]
splitWith test xs = if G.null xs then [] else fields test xs

-- | The pieces between the occurrences of an element, or none if the input is empty.
split :: (Unboxed e, Eq e) => e -> Slice e -> [Slice e]
split !x xs = if G.null xs then [] else fields (== x) xs

-- | Whether the second starts with the first.
isPrefixOf :: (Unboxed e, Eq e) => Slice e -> Slice e -> Bool
isPrefixOf prefix xs = equal prefix (G.take (G.length prefix) xs)

-- | Whether the second ends with the first.
isSuffixOf :: (Unboxed e, Eq e) => Slice e -> Slice e -> Bool
isSuffixOf suffix xs = equal suffix (takeEnd (G.length suffix) xs)

-- | Whether the first occurs in the second.
isInfixOf :: Character e => Slice e -> Slice e -> Bool
isInfixOf needle xs = G.null needle || not (null (occurrences needle xs))

-- | What follows a prefix, if it is one.
stripPrefix :: (Unboxed e, Eq e) => Slice e -> Slice e -> Maybe (Slice e)
stripPrefix prefix xs = if isPrefixOf prefix xs then Just (G.drop (G.length prefix) xs) else Nothing

-- | What precedes a suffix, if it is one.
stripSuffix :: (Unboxed e, Eq e) => Slice e -> Slice e -> Maybe (Slice e)
stripSuffix suffix xs =
  if isSuffixOf suffix xs then Just (dropEnd (G.length suffix) xs) else Nothing

-- | The longest shared prefix and both remainders, unless it is empty.
commonPrefixes :: (Unboxed e, Eq e) => Slice e -> Slice e -> Maybe (Slice e, Slice e, Slice e)
commonPrefixes xs ys = case length (takeWhile id (zipWith (==) xs ys)) of
  0 -> Nothing
  n -> Just (G.take n xs, G.drop n xs, G.drop n ys)

-- | Where a needle occurs, without overlaps, by the linear search of Knuth, Morris and Pratt.
occurrences :: Character e => Slice e -> Slice e -> [Int]
occurrences needle xs
  | G.null needle = errorWithoutStackTrace "the text to search for is empty"
  | otherwise = go 0 0
  where
    go !i !matched
      | matched == G.length needle = i - matched : go i 0
      | i == G.length xs = []
      | otherwise = go (i + 1) (advance borders (G.unsafeIndex xs i) matched)
    -- For each prefix of the needle, the length of the longest shorter prefix that it ends with.
    borders :: Slice Int
    borders = G.constructN (G.length needle) $ \known ->
      if G.null known then 0
        else advance known (G.unsafeIndex needle (G.length known)) (G.unsafeLast known)
    advance known !x !matched
      | G.unsafeIndex needle matched == x = matched + 1
      | matched == 0 = 0
      | otherwise = advance known x (G.unsafeIndex (known :: Slice Int) (matched - 1))

-- | Cuts before the first occurrence of a needle, which must not be empty.
breakOn :: Character e => Slice e -> Slice e -> (Slice e, Slice e)
breakOn needle xs = G.splitAt (head (occurrences needle xs ++ [G.length xs])) xs

-- | Cuts after the last occurrence of a needle.
breakOnEnd :: Character e => Slice e -> Slice e -> (Slice e, Slice e)
breakOnEnd needle xs = G.splitAt (G.length (snd (breakOn (G.reverse needle) (G.reverse xs)))) xs

-- | Cuts before each occurrence of a needle.
breakOnAll :: Character e => Slice e -> Slice e -> [(Slice e, Slice e)]
breakOnAll needle xs = map (`G.splitAt` xs) (occurrences needle xs)

-- | Cuts before the first occurrence of a needle.
breakSubstring :: Character e => Slice e -> Slice e -> (Slice e, Slice e)
breakSubstring needle xs = if G.null needle then (needle, xs) else breakOn needle xs

-- | The pieces between the occurrences of a needle.
splitOn :: Character e => Slice e -> Slice e -> [Slice e]
splitOn needle xs =
  List.zipWith between (0 : map (+ G.length needle) found) (found ++ [G.length xs])
  where
    found = occurrences needle xs
    between start end = G.unsafeSlice start (end - start) xs

-- | Replaces each occurrence of the first by the second.
replace :: Character e => Slice e -> Slice e -> Slice e -> Slice e
replace needle replacement = intercalate replacement . splitOn needle

-- | How often a needle occurs, without overlaps.
countOccurrences :: Character e => Slice e -> Slice e -> Int
countOccurrences needle = length . occurrences needle

-- | How often an element occurs.
count :: (Unboxed e, Eq e) => e -> Slice e -> Int
count !x xs = G.foldl' (\n y -> if x == y then n + 1 else n) 0 xs

-- | The indices that pass a test.
findIndices :: Unboxed e => (e -> Bool) -> Slice e -> [Int]
findIndices test xs = G.ifoldr (\i x rest -> if test x then i : rest else rest) [] xs

-- | The indices of an element.
elemIndices :: (Unboxed e, Eq e) => e -> Slice e -> [Int]
elemIndices x = findIndices (== x)

-- | The last index of an element.
elemIndexEnd :: (Unboxed e, Eq e) => e -> Slice e -> Maybe Int
elemIndexEnd x xs = findIndexEnd (== x) xs

-- | Pairs elements by index.
zip :: Unboxed e => Slice e -> Slice e -> [(e, e)]
zip = zipWith (,)

-- | Combines elements by index, into a list.
zipWith :: Unboxed e => (e -> e -> a) -> Slice e -> Slice e -> [a]
zipWith f xs ys = List.zipWith f (unpack xs) (unpack ys)

-- | Combines elements by index, as far as the shorter goes.
packZipWith :: Unboxed e => (e -> e -> e) -> Slice e -> Slice e -> Slice e
packZipWith f xs ys =
  G.generate (min (G.length xs) (G.length ys)) (\i -> withElement ys i (withElement xs i f))

-- | Packs each side of a list of pairs.
unzip :: Unboxed e => [(e, e)] -> (Slice e, Slice e)
unzip pairs = (pack (map fst pairs), pack (map snd pairs))

-- | The lines, without their ends.
lines :: Character e => Slice e -> [Slice e]
lines xs
  | G.null xs = []
  | (line, rest) <- G.break isNewline xs = line : lines (G.drop 1 rest)

-- | The pieces between white space.
words :: Character e => Slice e -> [Slice e]
words xs = case G.break isBlank (stripStart xs) of
  (word, rest) -> if G.null word then [] else word : words rest

-- | Joins lines, ending each.
unlines :: Character e => [Slice e] -> Slice e
unlines = G.concat . concatMap (: [G.singleton (fromChar '\n')])

-- | Joins words with spaces.
unwords :: Character e => [Slice e] -> Slice e
unwords = intercalate (G.singleton (fromChar ' '))

-- | Drops white space from both ends.
strip :: Character e => Slice e -> Slice e
strip = stripEnd . stripStart

-- | Drops white space from the start.
stripStart :: Character e => Slice e -> Slice e
stripStart xs = G.dropWhile isBlank xs

-- | Drops white space from the end.
stripEnd :: Character e => Slice e -> Slice e
stripEnd = dropWhileEnd isBlank

-- | Pads on the right to a width.
justifyLeft :: Unboxed e => Int -> e -> Slice e -> Slice e
justifyLeft width pad xs = append xs (G.replicate (width - G.length xs) pad)

-- | Pads on the left to a width.
justifyRight :: Unboxed e => Int -> e -> Slice e -> Slice e
justifyRight width pad xs = append (G.replicate (width - G.length xs) pad) xs

-- | Pads on both sides to a width; the left gets any odd one.
center :: Unboxed e => Int -> e -> Slice e -> Slice e
center width pad xs =
  justifyRight width pad (append xs (G.replicate ((width - G.length xs) `div` 2) pad))

-- | Whether an element is a decimal digit.
isDecimal :: Character e => e -> Bool
isDecimal x = (fromIntegral (ord (toChar x) - ord '0') :: Word) < 10

readSigned :: (Character e, Num a) => (Slice e -> a) -> Slice e -> Maybe (a, Slice e)
{-# INLINE readSigned #-}
readSigned value xs = case toChar <$> xs G.!? 0 of
  Just '-' -> digits negate (G.unsafeTail xs)
  Just '+' -> digits id (G.unsafeTail xs)
  _ -> digits id xs
  where
    {-# INLINE digits #-}
    digits sign text = case G.span isDecimal text of
      (found, rest) ->
        if G.null found then Nothing else let !n = sign (value found) in Just (n, rest)

smallValue :: Character e => Slice e -> Int
smallValue xs = G.foldl' (\n x -> n * 10 + ord (toChar x) - ord '0') 0 xs

-- | The number that some digits spell, by halves so that long ones stay fast.
decimalValue :: Character e => Slice e -> Integer
decimalValue xs
  | G.length xs <= 18 = toInteger (smallValue xs)
  | (high, low) <- G.splitAt (G.length xs `quot` 2) xs =
      decimalValue high * 10 ^ G.length low + decimalValue low

-- | The signed decimal number at the start, and the rest.
readInt :: Character e => Slice e -> Maybe (Int, Slice e)
readInt xs = readSigned smallValue xs

-- | 'readInt' for numbers of any size.
readInteger :: Character e => Slice e -> Maybe (Integer, Slice e)
readInteger xs = readSigned decimalValue xs
