-- | Packed sequences of bytes, seen as the characters from 0 to 255. Taking a part copies nothing.
module Data.ByteString.Char8 (
  ByteString,
  empty, null, length, tail, init, take, drop, splitAt, reverse, concat, group, append, copy,
  intercalate, transpose, takeEnd, dropEnd, inits, tails, isPrefixOf, isSuffixOf, isInfixOf,
  stripPrefix, stripSuffix, breakSubstring, sort,
  hGetSome, hGet, hGetNonBlocking, hGetContents, hGetLine, getLine, hPut, hPutStr, hPutStrLn,
  getContents, putStr, interact, readFile, writeFile, appendFile, putStrLn,
  packCString, packCStringLen, useAsCString, useAsCStringLen,
  singleton, cons, snoc, head, last, uncons, unsnoc, map, concatMap, foldl, foldl', foldl1,
  foldl1', foldr, foldr1, any, all, maximum, minimum, scanl, scanl1, scanr, scanr1, unfoldr,
  takeWhile, dropWhile, span, break, groupBy, elem, find, filter, partition, replicate, notElem,
  findIndex, elemIndex, foldr', foldr1', pack, unpack, index, intersperse, mapAccumL, mapAccumR,
  takeWhileEnd, dropWhileEnd, zip, indexMaybe, split, splitWith, count, findIndices, findIndexEnd,
  elemIndices, elemIndexEnd, zipWith, packZipWith, unzip, unfoldrN, spanEnd, breakEnd, lines,
  words, unlines, unwords, readInt, readInteger, strip, dropSpace, hPutNonBlocking, fromStrict,
  toStrict, findSubstring, findSubstrings, (!?), readInt64, readWord, readWord64, readNatural,
) where

import Data.Bits (toIntegralSized)
import Data.Coerce (coerce)
import Data.Int (Int64)
import Data.Word (Word64)
import Dictum.ByteString.Foreign
import Dictum.ByteString.IO
import Dictum.ByteString.Type
import Dictum.ByteString.Whole
import Dictum.Packed.Character (Latin1 (..))
import Dictum.Packed.Strict qualified as Packed
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Packed (Slice (..))
import Dictum.Vector.Slice qualified as G
import Numeric.Natural (Natural)
import Prelude hiding (
  all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1,
  foldr, foldr1, getContents, getLine, head, init, interact, last, length, lines, map, maximum,
  minimum, notElem, null, putStr, putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr,
  scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, unzip, words, writeFile, zip,
  zipWith,
  )

-- | Just one element.
singleton :: Char -> ByteString
singleton = coerce (G.singleton @Slice @Latin1)

-- | A copy with an element in front.
cons :: Char -> ByteString -> ByteString
cons = coerce (G.cons @Slice @Latin1)

-- | A copy with an element at the end.
snoc :: ByteString -> Char -> ByteString
snoc = coerce (G.snoc @Slice @Latin1)

-- | The first element, which must exist.
head :: ByteString -> Char
head = coerce (G.head @Slice @Latin1)

-- | The last element, which must exist.
last :: ByteString -> Char
last = coerce (G.last @Slice @Latin1)

-- | The first element and the rest, if any.
uncons :: ByteString -> Maybe (Char, ByteString)
uncons = coerce (G.uncons @Slice @Latin1)

-- | The rest and the last element, if any.
unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = coerce (G.unsnoc @Slice @Latin1)

-- | Applies a function to every element.
map :: (Char -> Char) -> ByteString -> ByteString
map = coerce (G.map @Slice @Latin1 @Latin1)

-- | Joins the results of a function.
concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = coerce (G.concatMap @Slice @Latin1 @Latin1)

-- | Folds from the left.
foldl :: forall b. (b -> Char -> b) -> b -> ByteString -> b
foldl = coerce (G.foldl @Slice @Latin1 @b)

-- | A strict 'foldl'.
foldl' :: forall b. (b -> Char -> b) -> b -> ByteString -> b
foldl' = coerce (G.foldl' @Slice @Latin1 @b)

-- | 'foldl' that starts from the first element.
foldl1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = coerce (G.foldl1 @Slice @Latin1)

-- | A strict 'foldl1'.
foldl1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1' = coerce (G.foldl1' @Slice @Latin1)

-- | Folds from the right.
foldr :: forall b. (Char -> b -> b) -> b -> ByteString -> b
foldr = coerce (G.foldr @Slice @Latin1 @b)

-- | 'foldr' that starts from the last element.
foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr1 = coerce (G.foldr1 @Slice @Latin1)

-- | Whether some element passes a test.
any :: (Char -> Bool) -> ByteString -> Bool
any = coerce (G.any @Slice @Latin1)

-- | Whether every element passes a test.
all :: (Char -> Bool) -> ByteString -> Bool
all = coerce (G.all @Slice @Latin1)

-- | The greatest element, which must exist.
maximum :: ByteString -> Char
maximum = coerce (G.maximum @Slice @Latin1)

-- | The least element, which must exist.
minimum :: ByteString -> Char
minimum = coerce (G.minimum @Slice @Latin1)

-- | The successive results of a left fold.
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = coerce (G.scanl @Slice @Latin1 @Latin1)

-- | 'scanl' that starts from the first element.
scanl1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 = coerce (G.scanl1 @Slice @Latin1)

-- | The successive results of a right fold.
scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanr = coerce (G.scanr @Slice @Latin1 @Latin1)

-- | 'scanr' that starts from the last element.
scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanr1 = coerce (G.scanr1 @Slice @Latin1)

-- | Grows from a seed until the function stops.
unfoldr :: forall b. (b -> Maybe (Char, b)) -> b -> ByteString
unfoldr = coerce (G.unfoldr @Slice @Latin1 @b)

-- | The longest prefix that passes a test.
takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = coerce (G.takeWhile @Slice @Latin1)

-- | What 'takeWhile' leaves.
dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = coerce (G.dropWhile @Slice @Latin1)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = coerce (G.span @Slice @Latin1)

-- | 'span' with the opposite test.
break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = coerce (G.break @Slice @Latin1)

-- | Cuts into runs whose elements all match their first.
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = coerce (G.groupBy @Slice @Latin1)

-- | Whether an element occurs.
elem :: Char -> ByteString -> Bool
elem = coerce (G.elem @Slice @Latin1)

-- | The first element that passes a test.
find :: (Char -> Bool) -> ByteString -> Maybe Char
find = coerce (G.find @Slice @Latin1)

-- | Keeps the elements that pass a test.
filter :: (Char -> Bool) -> ByteString -> ByteString
filter = coerce (G.filter @Slice @Latin1)

-- | The elements that pass a test, and those that fail.
partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition = coerce (G.partition @Slice @Latin1)

-- | So many copies of an element.
replicate :: Int -> Char -> ByteString
replicate = coerce (G.replicate @Slice @Latin1)

-- | Whether an element is absent.
notElem :: Char -> ByteString -> Bool
notElem = coerce (G.notElem @Slice @Latin1)

-- | The first index that passes a test.
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex = coerce (G.findIndex @Slice @Latin1)

-- | The first index of an element.
elemIndex :: Char -> ByteString -> Maybe Int
elemIndex = coerce (G.elemIndex @Slice @Latin1)

-- | A strict 'foldr'.
foldr' :: forall b. (Char -> b -> b) -> b -> ByteString -> b
foldr' = coerce (G.foldr' @Slice @Latin1 @b)

-- | A strict 'foldr1'.
foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldr1' = coerce (G.foldr1' @Slice @Latin1)

-- | Packs a list.
pack :: [Char] -> ByteString
pack = coerce (Packed.pack @Latin1)

-- | The elements as a list.
unpack :: ByteString -> [Char]
unpack = coerce (Packed.unpack @Latin1)

-- | The element at an index that must exist.
index :: ByteString -> Int -> Char
index = coerce (Packed.index @Latin1)

-- | Puts an element between each two.
intersperse :: Char -> ByteString -> ByteString
intersperse = coerce (Packed.intersperse @Latin1)

-- | Maps while passing a state from left to right.
mapAccumL :: forall a. (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL = coerce (Packed.mapAccumL @Latin1 @a)

-- | Maps while passing a state from right to left.
mapAccumR :: forall a. (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumR = coerce (Packed.mapAccumR @Latin1 @a)

-- | The longest suffix that passes a test.
takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd = coerce (Packed.takeWhileEnd @Latin1)

-- | What 'takeWhileEnd' leaves.
dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd = coerce (Packed.dropWhileEnd @Latin1)

-- | Pairs elements by index.
zip :: ByteString -> ByteString -> [(Char, Char)]
zip = coerce (Packed.zip @Latin1)

-- | The element at an index, if any.
indexMaybe :: ByteString -> Int -> Maybe Char
indexMaybe = coerce (Packed.indexMaybe @Latin1)

-- | The pieces between the occurrences of an element, or none if the input is empty.
split :: Char -> ByteString -> [ByteString]
split = coerce (Packed.split @Latin1)

-- | The pieces between the elements that pass a test, or none if the input is empty.
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = coerce (Packed.splitWith @Latin1)

-- | How often an element occurs.
count :: Char -> ByteString -> Int
count = coerce (Packed.count @Latin1)

-- | The indices that pass a test.
findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices = coerce (Packed.findIndices @Latin1)

-- | The last index that passes a test.
findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe Int
findIndexEnd = coerce (Packed.findIndexEnd @Latin1)

-- | The indices of an element.
elemIndices :: Char -> ByteString -> [Int]
elemIndices = coerce (Packed.elemIndices @Latin1)

-- | The last index of an element.
elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndexEnd = coerce (Packed.elemIndexEnd @Latin1)

-- | Combines elements by index, into a list.
zipWith :: forall a. (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = coerce (Packed.zipWith @Latin1 @a)

-- | Combines elements by index, as far as the shorter goes.
packZipWith :: (Char -> Char -> Char) -> ByteString -> ByteString -> ByteString
packZipWith = coerce (Packed.packZipWith @Latin1)

-- | Packs each side of a list of pairs.
unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip = coerce (Packed.unzip @Latin1)

-- | Grows at most so many elements from a seed, and gives the seed that is left.
unfoldrN :: forall a. Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN = coerce (Packed.unfoldrN @Latin1 @a)

-- | Cuts before the longest suffix that passes a test.
spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = coerce (Packed.spanEnd @Latin1)

-- | Cuts after the last element that passes a test.
breakEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd = coerce (Packed.breakEnd @Latin1)

-- | The lines, without their ends.
lines :: ByteString -> [ByteString]
lines = coerce (Packed.lines @Latin1)

-- | The pieces between white space.
words :: ByteString -> [ByteString]
words = coerce (Packed.words @Latin1)

-- | Joins lines, ending each.
unlines :: [ByteString] -> ByteString
unlines = coerce (Packed.unlines @Latin1)

-- | Joins words with spaces.
unwords :: [ByteString] -> ByteString
unwords = coerce (Packed.unwords @Latin1)

-- | The signed decimal number at the start, and the rest.
readInt :: ByteString -> Maybe (Int, ByteString)
readInt = coerce (Packed.readInt @Latin1)

-- | 'readInt' for numbers of any size.
readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = coerce (Packed.readInteger @Latin1)

-- | Drops white space from both ends.
strip :: ByteString -> ByteString
strip = coerce (Packed.strip @Latin1)

-- | Drops white space from the start.
dropSpace :: ByteString -> ByteString
dropSpace = coerce (Packed.stripStart @Latin1)

-- | The same as 'indexMaybe'.
(!?) :: ByteString -> Int -> Maybe Char
(!?) = indexMaybe

-- | 'readInteger' for a number that fits an 'Int64'.
readInt64 :: ByteString -> Maybe (Int64, ByteString)
readInt64 xs = readInteger xs >>= \(n, rest) -> (, rest) <$> toIntegralSized n

-- | 'readInteger' for a number that fits a 'Word'.
readWord :: ByteString -> Maybe (Word, ByteString)
readWord xs = readInteger xs >>= \(n, rest) -> (, rest) <$> toIntegralSized n

-- | 'readInteger' for a number that fits a 'Word64'.
readWord64 :: ByteString -> Maybe (Word64, ByteString)
readWord64 xs = readInteger xs >>= \(n, rest) -> (, rest) <$> toIntegralSized n

-- | 'readInteger' for a number that is not negative.
readNatural :: ByteString -> Maybe (Natural, ByteString)
readNatural xs =
  readInteger xs >>= \(n, rest) -> if n < 0 then Nothing else Just (fromInteger n, rest)
