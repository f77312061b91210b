-- | Packed sequences of bytes. Taking a part copies nothing.
module Data.ByteString (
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
  elemIndices, elemIndexEnd, zipWith, packZipWith, unzip, unfoldrN, spanEnd, breakEnd,
  hPutNonBlocking, fromStrict, toStrict, findSubstring, findSubstrings, (!?), StrictByteString,
  breakByte,
) where

import Data.Coerce (coerce)
import Data.Word (Word8)
import Dictum.ByteString.Foreign
import Dictum.ByteString.IO
import Dictum.ByteString.Type
import Dictum.ByteString.Whole
import Dictum.Packed.Strict qualified as Packed
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Packed (Slice (..))
import Dictum.Vector.Slice qualified as G
import Prelude hiding (
  all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1,
  foldr, foldr1, getContents, getLine, head, init, interact, last, length, map, maximum, minimum,
  notElem, null, putStr, putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr, scanr1,
  span, splitAt, tail, take, takeWhile, unzip, writeFile, zip, zipWith,
  )

-- | Just one element.
singleton :: Word8 -> ByteString
singleton = coerce (G.singleton @Slice @Word8)

-- | A copy with an element in front.
cons :: Word8 -> ByteString -> ByteString
cons = coerce (G.cons @Slice @Word8)

-- | A copy with an element at the end.
snoc :: ByteString -> Word8 -> ByteString
snoc = coerce (G.snoc @Slice @Word8)

-- | The first element, which must exist.
head :: ByteString -> Word8
head = coerce (G.head @Slice @Word8)

-- | The last element, which must exist.
last :: ByteString -> Word8
last = coerce (G.last @Slice @Word8)

-- | The first element and the rest, if any.
uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = coerce (G.uncons @Slice @Word8)

-- | The rest and the last element, if any.
unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = coerce (G.unsnoc @Slice @Word8)

-- | Applies a function to every element.
map :: (Word8 -> Word8) -> ByteString -> ByteString
map = coerce (G.map @Slice @Word8 @Word8)

-- | Joins the results of a function.
concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = coerce (G.concatMap @Slice @Word8 @Word8)

-- | Folds from the left.
foldl :: forall b. (b -> Word8 -> b) -> b -> ByteString -> b
foldl = coerce (G.foldl @Slice @Word8 @b)

-- | A strict 'foldl'.
foldl' :: forall b. (b -> Word8 -> b) -> b -> ByteString -> b
foldl' = coerce (G.foldl' @Slice @Word8 @b)

-- | 'foldl' that starts from the first element.
foldl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = coerce (G.foldl1 @Slice @Word8)

-- | A strict 'foldl1'.
foldl1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1' = coerce (G.foldl1' @Slice @Word8)

-- | Folds from the right.
foldr :: forall b. (Word8 -> b -> b) -> b -> ByteString -> b
foldr = coerce (G.foldr @Slice @Word8 @b)

-- | 'foldr' that starts from the last element.
foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1 = coerce (G.foldr1 @Slice @Word8)

-- | Whether some element passes a test.
any :: (Word8 -> Bool) -> ByteString -> Bool
any = coerce (G.any @Slice @Word8)

-- | Whether every element passes a test.
all :: (Word8 -> Bool) -> ByteString -> Bool
all = coerce (G.all @Slice @Word8)

-- | The greatest element, which must exist.
maximum :: ByteString -> Word8
maximum = coerce (G.maximum @Slice @Word8)

-- | The least element, which must exist.
minimum :: ByteString -> Word8
minimum = coerce (G.minimum @Slice @Word8)

-- | The successive results of a left fold.
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = coerce (G.scanl @Slice @Word8 @Word8)

-- | 'scanl' that starts from the first element.
scanl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 = coerce (G.scanl1 @Slice @Word8)

-- | The successive results of a right fold.
scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanr = coerce (G.scanr @Slice @Word8 @Word8)

-- | 'scanr' that starts from the last element.
scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanr1 = coerce (G.scanr1 @Slice @Word8)

-- | Grows from a seed until the function stops.
unfoldr :: forall b. (b -> Maybe (Word8, b)) -> b -> ByteString
unfoldr = coerce (G.unfoldr @Slice @Word8 @b)

-- | The longest prefix that passes a test.
takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = coerce (G.takeWhile @Slice @Word8)

-- | What 'takeWhile' leaves.
dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = coerce (G.dropWhile @Slice @Word8)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = coerce (G.span @Slice @Word8)

-- | 'span' with the opposite test.
break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break = coerce (G.break @Slice @Word8)

-- | Cuts into runs whose elements all match their first.
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = coerce (G.groupBy @Slice @Word8)

-- | Whether an element occurs.
elem :: Word8 -> ByteString -> Bool
elem = coerce (G.elem @Slice @Word8)

-- | The first element that passes a test.
find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = coerce (G.find @Slice @Word8)

-- | Keeps the elements that pass a test.
filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter = coerce (G.filter @Slice @Word8)

-- | The elements that pass a test, and those that fail.
partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
partition = coerce (G.partition @Slice @Word8)

-- | So many copies of an element.
replicate :: Int -> Word8 -> ByteString
replicate = coerce (G.replicate @Slice @Word8)

-- | Whether an element is absent.
notElem :: Word8 -> ByteString -> Bool
notElem = coerce (G.notElem @Slice @Word8)

-- | The first index that passes a test.
findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex = coerce (G.findIndex @Slice @Word8)

-- | The first index of an element.
elemIndex :: Word8 -> ByteString -> Maybe Int
elemIndex = coerce (G.elemIndex @Slice @Word8)

-- | A strict 'foldr'.
foldr' :: forall b. (Word8 -> b -> b) -> b -> ByteString -> b
foldr' = coerce (G.foldr' @Slice @Word8 @b)

-- | A strict 'foldr1'.
foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1' = coerce (G.foldr1' @Slice @Word8)

-- | Packs a list.
pack :: [Word8] -> ByteString
pack = coerce (Packed.pack @Word8)

-- | The elements as a list.
unpack :: ByteString -> [Word8]
unpack = coerce (Packed.unpack @Word8)

-- | The element at an index that must exist.
index :: ByteString -> Int -> Word8
index = coerce (Packed.index @Word8)

-- | Puts an element between each two.
intersperse :: Word8 -> ByteString -> ByteString
intersperse = coerce (Packed.intersperse @Word8)

-- | Maps while passing a state from left to right.
mapAccumL :: forall a. (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumL = coerce (Packed.mapAccumL @Word8 @a)

-- | Maps while passing a state from right to left.
mapAccumR :: forall a. (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumR = coerce (Packed.mapAccumR @Word8 @a)

-- | The longest suffix that passes a test.
takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhileEnd = coerce (Packed.takeWhileEnd @Word8)

-- | What 'takeWhileEnd' leaves.
dropWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhileEnd = coerce (Packed.dropWhileEnd @Word8)

-- | Pairs elements by index.
zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = coerce (Packed.zip @Word8)

-- | The element at an index, if any.
indexMaybe :: ByteString -> Int -> Maybe Word8
indexMaybe = coerce (Packed.indexMaybe @Word8)

-- | The pieces between the occurrences of an element, or none if the input is empty.
split :: Word8 -> ByteString -> [ByteString]
split = coerce (Packed.split @Word8)

-- | The pieces between the elements that pass a test, or none if the input is empty.
splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith = coerce (Packed.splitWith @Word8)

-- | How often an element occurs.
count :: Word8 -> ByteString -> Int
count = coerce (Packed.count @Word8)

-- | The indices that pass a test.
findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices = coerce (Packed.findIndices @Word8)

-- | The last index that passes a test.
findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndexEnd = coerce (Packed.findIndexEnd @Word8)

-- | The indices of an element.
elemIndices :: Word8 -> ByteString -> [Int]
elemIndices = coerce (Packed.elemIndices @Word8)

-- | The last index of an element.
elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndexEnd = coerce (Packed.elemIndexEnd @Word8)

-- | Combines elements by index, into a list.
zipWith :: forall a. (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith = coerce (Packed.zipWith @Word8 @a)

-- | Combines elements by index, as far as the shorter goes.
packZipWith :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString -> ByteString
packZipWith = coerce (Packed.packZipWith @Word8)

-- | Packs each side of a list of pairs.
unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip = coerce (Packed.unzip @Word8)

-- | Grows at most so many elements from a seed, and gives the seed that is left.
unfoldrN :: forall a. Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN = coerce (Packed.unfoldrN @Word8 @a)

-- | Cuts before the longest suffix that passes a test.
spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = coerce (Packed.spanEnd @Word8)

-- | Cuts after the last element that passes a test.
breakEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd = coerce (Packed.breakEnd @Word8)

-- | The same as 'indexMaybe'.
(!?) :: ByteString -> Int -> Maybe Word8
(!?) = indexMaybe

-- | The type under a name that tells it from the lazy one.
type StrictByteString = ByteString

-- | Cuts before the first occurrence of a byte.
breakByte :: Word8 -> ByteString -> (ByteString, ByteString)
breakByte byte = break (== byte)
