-- | Lazy sequences of packed chunks of bytes.
module Data.ByteString.Lazy (
  ByteString,
  empty, null, length, tail, init, take, drop, splitAt, reverse, concat, group, append, copy,
  intercalate, transpose, takeEnd, dropEnd, inits, tails, isPrefixOf, isSuffixOf, isInfixOf,
  stripPrefix, stripSuffix, fromChunks, toChunks, fromStrict, toStrict, foldrChunks, foldlChunks,
  cycle, hGetContents, hGet, hGetNonBlocking, hPut, hPutStr, hPutStrLn, getContents, putStr,
  interact, readFile, writeFile, appendFile, putStrLn,
  singleton, cons, snoc, head, last, uncons, unsnoc, map, concatMap, foldl, foldl', foldl1,
  foldl1', foldr, foldr1, any, all, maximum, minimum, scanl, scanl1, scanr, scanr1, unfoldr,
  takeWhile, dropWhile, span, break, groupBy, elem, find, filter, partition, replicate, notElem,
  findIndex, elemIndex, pack, unpack, index, intersperse, mapAccumL, mapAccumR, takeWhileEnd,
  dropWhileEnd, zip, indexMaybe, split, splitWith, count, findIndices, findIndexEnd, elemIndices,
  elemIndexEnd, zipWith, packZipWith, unzip, cons', repeat, iterate, hPutNonBlocking, (!?),
  LazyByteString,
) where

import Data.Coerce (coerce)
import Data.Int (Int64)
import Data.Word (Word8)
import Dictum.ByteString.LazyType
import Dictum.ByteString.LazyWhole
import Dictum.Packed.Lazy qualified as Packed
import Dictum.Packed.LazySearch qualified as Packed
import Prelude hiding (
  all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl,
  foldl1, foldr, foldr1, getContents, head, init, interact, iterate, last, length, map, maximum,
  minimum, notElem, null, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl, scanl1,
  scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, writeFile, zip, zipWith,
  )

-- | Just one element.
singleton :: Word8 -> ByteString
singleton = coerce (Packed.singleton @Word8)

-- | Puts an element in front.
cons :: Word8 -> ByteString -> ByteString
cons = coerce (Packed.cons @Word8)

-- | Puts an element at the end.
snoc :: ByteString -> Word8 -> ByteString
snoc = coerce (Packed.snoc @Word8)

-- | The first element, which must exist.
head :: ByteString -> Word8
head = coerce (Packed.head @Word8)

-- | The last element, which must exist.
last :: ByteString -> Word8
last = coerce (Packed.last @Word8)

-- | The first element and the rest, if any.
uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = coerce (Packed.uncons @Word8)

-- | The rest and the last element, if any.
unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = coerce (Packed.unsnoc @Word8)

-- | Applies a function to every element.
map :: (Word8 -> Word8) -> ByteString -> ByteString
map = coerce (Packed.map @Word8)

-- | Joins the results of a function.
concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = coerce (Packed.concatMap @Word8)

-- | Folds from the left.
foldl :: forall a. (a -> Word8 -> a) -> a -> ByteString -> a
foldl = coerce (Packed.foldl @Word8 @a)

-- | A strict 'foldl'.
foldl' :: forall a. (a -> Word8 -> a) -> a -> ByteString -> a
foldl' = coerce (Packed.foldl' @Word8 @a)

-- | 'foldl' that starts from the first element.
foldl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = coerce (Packed.foldl1 @Word8)

-- | A strict 'foldl1'.
foldl1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1' = coerce (Packed.foldl1' @Word8)

-- | Folds from the right.
foldr :: forall a. (Word8 -> a -> a) -> a -> ByteString -> a
foldr = coerce (Packed.foldr @Word8 @a)

-- | 'foldr' that starts from the last element.
foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1 = coerce (Packed.foldr1 @Word8)

-- | Whether some element passes a test.
any :: (Word8 -> Bool) -> ByteString -> Bool
any = coerce (Packed.any @Word8)

-- | Whether every element passes a test.
all :: (Word8 -> Bool) -> ByteString -> Bool
all = coerce (Packed.all @Word8)

-- | The greatest element, which must exist.
maximum :: ByteString -> Word8
maximum = coerce (Packed.maximum @Word8)

-- | The least element, which must exist.
minimum :: ByteString -> Word8
minimum = coerce (Packed.minimum @Word8)

-- | The successive results of a left fold.
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = coerce (Packed.scanl @Word8)

-- | 'scanl' that starts from the first element.
scanl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 = coerce (Packed.scanl1 @Word8)

-- | The successive results of a right fold.
scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanr = coerce (Packed.scanr @Word8)

-- | 'scanr' that starts from the last element.
scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanr1 = coerce (Packed.scanr1 @Word8)

-- | Grows from a seed until the function stops.
unfoldr :: forall a. (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = coerce (Packed.unfoldr @Word8 @a)

-- | The longest prefix that passes a test.
takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = coerce (Packed.takeWhile @Word8)

-- | What 'takeWhile' leaves.
dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = coerce (Packed.dropWhile @Word8)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = coerce (Packed.span @Word8)

-- | 'span' with the opposite test.
break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break = coerce (Packed.break @Word8)

-- | Cuts into runs whose elements all match their first.
groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = coerce (Packed.groupBy @Word8)

-- | Whether an element occurs.
elem :: Word8 -> ByteString -> Bool
elem = coerce (Packed.elem @Word8)

-- | The first element that passes a test.
find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = coerce (Packed.find @Word8)

-- | Keeps the elements that pass a test.
filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter = coerce (Packed.filter @Word8)

-- | The elements that pass a test, and those that fail.
partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
partition = coerce (Packed.partition @Word8)

-- | So many copies of an element.
replicate :: Int64 -> Word8 -> ByteString
replicate = coerce (Packed.replicate @Word8)

-- | Whether an element is absent.
notElem :: Word8 -> ByteString -> Bool
notElem = coerce (Packed.notElem @Word8)

-- | The first index that passes a test.
findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex = coerce (Packed.findIndex @Word8)

-- | The first index of an element.
elemIndex :: Word8 -> ByteString -> Maybe Int64
elemIndex = coerce (Packed.elemIndex @Word8)

-- | Packs a list.
pack :: [Word8] -> ByteString
pack = coerce (Packed.pack @Word8)

-- | The elements as a list.
unpack :: ByteString -> [Word8]
unpack = coerce (Packed.unpack @Word8)

-- | The element at an index that must exist.
index :: ByteString -> Int64 -> Word8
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
indexMaybe :: ByteString -> Int64 -> Maybe Word8
indexMaybe = coerce (Packed.indexMaybe @Word8)

-- | The pieces between the occurrences of an element, or none if the input is empty.
split :: Word8 -> ByteString -> [ByteString]
split = coerce (Packed.split @Word8)

-- | The pieces between the elements that pass a test, or none if the input is empty.
splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith = coerce (Packed.splitWith @Word8)

-- | How often an element occurs.
count :: Word8 -> ByteString -> Int64
count = coerce (Packed.count @Word8)

-- | The indices that pass a test.
findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices = coerce (Packed.findIndices @Word8)

-- | The last index that passes a test.
findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndexEnd = coerce (Packed.findIndexEnd @Word8)

-- | The indices of an element.
elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices = coerce (Packed.elemIndices @Word8)

-- | The last index of an element.
elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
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

-- | 'cons' that adds to the first chunk when that is small.
cons' :: Word8 -> ByteString -> ByteString
cons' = coerce (Packed.cons' @Word8)

-- | One element without end.
repeat :: Word8 -> ByteString
repeat = coerce (Packed.repeat @Word8)

-- | The results of applying a function again and again.
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
iterate = coerce (Packed.iterate @Word8)

-- | The same as 'indexMaybe'.
(!?) :: ByteString -> Int64 -> Maybe Word8
(!?) = indexMaybe

-- | The type under a name that tells it from the strict one.
type LazyByteString = ByteString
