-- | Lazy sequences of packed chunks of bytes, seen as the characters from 0 to 255.
module Data.ByteString.Lazy.Char8 (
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
  elemIndexEnd, zipWith, packZipWith, unzip, cons', repeat, iterate, lines, words, unlines,
  unwords, readInt, readInteger, hPutNonBlocking, (!?), readInt64, readWord, readWord64,
  readNatural,
) where

import Data.Bits (toIntegralSized)
import Data.Coerce (coerce)
import Data.Int (Int64)
import Data.Word (Word64)
import Dictum.ByteString.LazyType
import Dictum.ByteString.LazyWhole
import Dictum.Packed.Character (Latin1 (..))
import Dictum.Packed.Lazy qualified as Packed
import Dictum.Packed.LazySearch qualified as Packed
import Numeric.Natural (Natural)
import Prelude hiding (
  all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl,
  foldl1, foldr, foldr1, getContents, head, init, interact, iterate, last, length, lines, map,
  maximum, minimum, notElem, null, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl,
  scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, unzip, words,
  writeFile, zip, zipWith,
  )

-- | Just one element.
singleton :: Char -> ByteString
singleton = coerce (Packed.singleton @Latin1)

-- | Puts an element in front.
cons :: Char -> ByteString -> ByteString
cons = coerce (Packed.cons @Latin1)

-- | Puts an element at the end.
snoc :: ByteString -> Char -> ByteString
snoc = coerce (Packed.snoc @Latin1)

-- | The first element, which must exist.
head :: ByteString -> Char
head = coerce (Packed.head @Latin1)

-- | The last element, which must exist.
last :: ByteString -> Char
last = coerce (Packed.last @Latin1)

-- | The first element and the rest, if any.
uncons :: ByteString -> Maybe (Char, ByteString)
uncons = coerce (Packed.uncons @Latin1)

-- | The rest and the last element, if any.
unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = coerce (Packed.unsnoc @Latin1)

-- | Applies a function to every element.
map :: (Char -> Char) -> ByteString -> ByteString
map = coerce (Packed.map @Latin1)

-- | Joins the results of a function.
concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = coerce (Packed.concatMap @Latin1)

-- | Folds from the left.
foldl :: forall a. (a -> Char -> a) -> a -> ByteString -> a
foldl = coerce (Packed.foldl @Latin1 @a)

-- | A strict 'foldl'.
foldl' :: forall a. (a -> Char -> a) -> a -> ByteString -> a
foldl' = coerce (Packed.foldl' @Latin1 @a)

-- | 'foldl' that starts from the first element.
foldl1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = coerce (Packed.foldl1 @Latin1)

-- | A strict 'foldl1'.
foldl1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1' = coerce (Packed.foldl1' @Latin1)

-- | Folds from the right.
foldr :: forall a. (Char -> a -> a) -> a -> ByteString -> a
foldr = coerce (Packed.foldr @Latin1 @a)

-- | 'foldr' that starts from the last element.
foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr1 = coerce (Packed.foldr1 @Latin1)

-- | Whether some element passes a test.
any :: (Char -> Bool) -> ByteString -> Bool
any = coerce (Packed.any @Latin1)

-- | Whether every element passes a test.
all :: (Char -> Bool) -> ByteString -> Bool
all = coerce (Packed.all @Latin1)

-- | The greatest element, which must exist.
maximum :: ByteString -> Char
maximum = coerce (Packed.maximum @Latin1)

-- | The least element, which must exist.
minimum :: ByteString -> Char
minimum = coerce (Packed.minimum @Latin1)

-- | The successive results of a left fold.
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = coerce (Packed.scanl @Latin1)

-- | 'scanl' that starts from the first element.
scanl1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 = coerce (Packed.scanl1 @Latin1)

-- | The successive results of a right fold.
scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanr = coerce (Packed.scanr @Latin1)

-- | 'scanr' that starts from the last element.
scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanr1 = coerce (Packed.scanr1 @Latin1)

-- | Grows from a seed until the function stops.
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = coerce (Packed.unfoldr @Latin1 @a)

-- | The longest prefix that passes a test.
takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = coerce (Packed.takeWhile @Latin1)

-- | What 'takeWhile' leaves.
dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = coerce (Packed.dropWhile @Latin1)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = coerce (Packed.span @Latin1)

-- | 'span' with the opposite test.
break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = coerce (Packed.break @Latin1)

-- | Cuts into runs whose elements all match their first.
groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = coerce (Packed.groupBy @Latin1)

-- | Whether an element occurs.
elem :: Char -> ByteString -> Bool
elem = coerce (Packed.elem @Latin1)

-- | The first element that passes a test.
find :: (Char -> Bool) -> ByteString -> Maybe Char
find = coerce (Packed.find @Latin1)

-- | Keeps the elements that pass a test.
filter :: (Char -> Bool) -> ByteString -> ByteString
filter = coerce (Packed.filter @Latin1)

-- | The elements that pass a test, and those that fail.
partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition = coerce (Packed.partition @Latin1)

-- | So many copies of an element.
replicate :: Int64 -> Char -> ByteString
replicate = coerce (Packed.replicate @Latin1)

-- | Whether an element is absent.
notElem :: Char -> ByteString -> Bool
notElem = coerce (Packed.notElem @Latin1)

-- | The first index that passes a test.
findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex = coerce (Packed.findIndex @Latin1)

-- | The first index of an element.
elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex = coerce (Packed.elemIndex @Latin1)

-- | Packs a list.
pack :: [Char] -> ByteString
pack = coerce (Packed.pack @Latin1)

-- | The elements as a list.
unpack :: ByteString -> [Char]
unpack = coerce (Packed.unpack @Latin1)

-- | The element at an index that must exist.
index :: ByteString -> Int64 -> Char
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
indexMaybe :: ByteString -> Int64 -> Maybe Char
indexMaybe = coerce (Packed.indexMaybe @Latin1)

-- | The pieces between the occurrences of an element, or none if the input is empty.
split :: Char -> ByteString -> [ByteString]
split = coerce (Packed.split @Latin1)

-- | The pieces between the elements that pass a test, or none if the input is empty.
splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = coerce (Packed.splitWith @Latin1)

-- | How often an element occurs.
count :: Char -> ByteString -> Int64
count = coerce (Packed.count @Latin1)

-- | The indices that pass a test.
findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices = coerce (Packed.findIndices @Latin1)

-- | The last index that passes a test.
findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndexEnd = coerce (Packed.findIndexEnd @Latin1)

-- | The indices of an element.
elemIndices :: Char -> ByteString -> [Int64]
elemIndices = coerce (Packed.elemIndices @Latin1)

-- | The last index of an element.
elemIndexEnd :: Char -> ByteString -> Maybe Int64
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

-- | 'cons' that adds to the first chunk when that is small.
cons' :: Char -> ByteString -> ByteString
cons' = coerce (Packed.cons' @Latin1)

-- | One element without end.
repeat :: Char -> ByteString
repeat = coerce (Packed.repeat @Latin1)

-- | The results of applying a function again and again.
iterate :: (Char -> Char) -> Char -> ByteString
iterate = coerce (Packed.iterate @Latin1)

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

-- | The same as 'indexMaybe'.
(!?) :: ByteString -> Int64 -> Maybe Char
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
