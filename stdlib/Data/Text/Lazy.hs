-- | Lazy sequences of packed chunks of Unicode text.
module Data.Text.Lazy (
  Text,
  empty, null, length, tail, init, take, drop, splitAt, reverse, concat, group, singleton, cons,
  snoc, head, last, uncons, unsnoc, map, concatMap, foldl, foldl', foldl1, foldl1', foldr, foldr1,
  any, all, maximum, minimum, scanl, scanl1, scanr, scanr1, unfoldr, takeWhile, dropWhile, span,
  break, groupBy, elem, find, filter, partition, append, intercalate, transpose, takeEnd, dropEnd,
  inits, tails, isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, stripSuffix, pack, unpack, index,
  intersperse, mapAccumL, mapAccumR, takeWhileEnd, dropWhileEnd, zip, compareLength, dropAround,
  chunksOf, split, commonPrefixes, breakOn, breakOnEnd, breakOnAll, splitOn, replace, count,
  zipWith, lines, words, unlines, unwords, strip, stripStart, stripEnd, justifyLeft, justifyRight,
  center, fromChunks, toChunks, fromStrict, toStrict, foldrChunks, foldlChunks, cycle, repeat,
  iterate, replicate, toUpper, toLower, toTitle, toCaseFold, unfoldrN, LazyText,
) where

import Data.Coerce (coerce)
import Data.Int (Int64)
import Data.List qualified as List
import Dictum.Packed.Lazy qualified as Packed
import Dictum.Packed.LazySearch qualified as Packed
import Dictum.Text.Case
import Dictum.Text.LazyType
import Dictum.Text.Type qualified as Strict
import Prelude hiding (
  all, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr,
  foldr1, head, init, iterate, last, length, lines, map, maximum, minimum, null, repeat,
  replicate, reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines,
  unwords, words, zip, zipWith,
  )

-- | No elements.
empty :: Text
empty = coerce (Packed.empty @Char)

-- | Whether there are no elements.
null :: Text -> Bool
null = coerce (Packed.null @Char)

-- | The number of elements.
length :: Text -> Int64
length = coerce (Packed.length @Char)

-- | All but the first element, which must exist.
tail :: Text -> Text
tail = coerce (Packed.tail @Char)

-- | All but the last element, which must exist.
init :: Text -> Text
init = coerce (Packed.init @Char)

-- | The first so many elements.
take :: Int64 -> Text -> Text
take = coerce (Packed.take @Char)

-- | All but the first so many elements.
drop :: Int64 -> Text -> Text
drop = coerce (Packed.drop @Char)

-- | Both 'take' and 'drop'.
splitAt :: Int64 -> Text -> (Text, Text)
splitAt = coerce (Packed.splitAt @Char)

-- | The elements in the opposite order.
reverse :: Text -> Text
reverse = coerce (Packed.reverse @Char)

-- | Joins many.
concat :: [Text] -> Text
concat = coerce (Packed.concat @Char)

-- | Cuts into runs of equal elements.
group :: Text -> [Text]
group = coerce (Packed.group @Char)

-- | Just one element.
singleton :: Char -> Text
singleton = coerce (Packed.singleton @Char)

-- | Puts an element in front.
cons :: Char -> Text -> Text
cons = coerce (Packed.cons @Char)

-- | Puts an element at the end.
snoc :: Text -> Char -> Text
snoc = coerce (Packed.snoc @Char)

-- | The first element, which must exist.
head :: Text -> Char
head = coerce (Packed.head @Char)

-- | The last element, which must exist.
last :: Text -> Char
last = coerce (Packed.last @Char)

-- | The first element and the rest, if any.
uncons :: Text -> Maybe (Char, Text)
uncons = coerce (Packed.uncons @Char)

-- | The rest and the last element, if any.
unsnoc :: Text -> Maybe (Text, Char)
unsnoc = coerce (Packed.unsnoc @Char)

-- | Applies a function to every element.
map :: (Char -> Char) -> Text -> Text
map = coerce (Packed.map @Char)

-- | Joins the results of a function.
concatMap :: (Char -> Text) -> Text -> Text
concatMap = coerce (Packed.concatMap @Char)

-- | Folds from the left.
foldl :: forall a. (a -> Char -> a) -> a -> Text -> a
foldl = coerce (Packed.foldl @Char @a)

-- | A strict 'foldl'.
foldl' :: forall a. (a -> Char -> a) -> a -> Text -> a
foldl' = coerce (Packed.foldl' @Char @a)

-- | 'foldl' that starts from the first element.
foldl1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = coerce (Packed.foldl1 @Char)

-- | A strict 'foldl1'.
foldl1' :: (Char -> Char -> Char) -> Text -> Char
foldl1' = coerce (Packed.foldl1' @Char)

-- | Folds from the right.
foldr :: forall a. (Char -> a -> a) -> a -> Text -> a
foldr = coerce (Packed.foldr @Char @a)

-- | 'foldr' that starts from the last element.
foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldr1 = coerce (Packed.foldr1 @Char)

-- | Whether some element passes a test.
any :: (Char -> Bool) -> Text -> Bool
any = coerce (Packed.any @Char)

-- | Whether every element passes a test.
all :: (Char -> Bool) -> Text -> Bool
all = coerce (Packed.all @Char)

-- | The greatest element, which must exist.
maximum :: Text -> Char
maximum = coerce (Packed.maximum @Char)

-- | The least element, which must exist.
minimum :: Text -> Char
minimum = coerce (Packed.minimum @Char)

-- | The successive results of a left fold.
scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = coerce (Packed.scanl @Char)

-- | 'scanl' that starts from the first element.
scanl1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = coerce (Packed.scanl1 @Char)

-- | The successive results of a right fold.
scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanr = coerce (Packed.scanr @Char)

-- | 'scanr' that starts from the last element.
scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanr1 = coerce (Packed.scanr1 @Char)

-- | Grows from a seed until the function stops.
unfoldr :: forall a. (a -> Maybe (Char, a)) -> a -> Text
unfoldr = coerce (Packed.unfoldr @Char @a)

-- | The longest prefix that passes a test.
takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile = coerce (Packed.takeWhile @Char)

-- | What 'takeWhile' leaves.
dropWhile :: (Char -> Bool) -> Text -> Text
dropWhile = coerce (Packed.dropWhile @Char)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (Char -> Bool) -> Text -> (Text, Text)
span = coerce (Packed.span @Char)

-- | 'span' with the opposite test.
break :: (Char -> Bool) -> Text -> (Text, Text)
break = coerce (Packed.break @Char)

-- | Cuts into runs whose elements all match their first.
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = coerce (Packed.groupBy @Char)

-- | Whether an element occurs.
elem :: Char -> Text -> Bool
elem = coerce (Packed.elem @Char)

-- | The first element that passes a test.
find :: (Char -> Bool) -> Text -> Maybe Char
find = coerce (Packed.find @Char)

-- | Keeps the elements that pass a test.
filter :: (Char -> Bool) -> Text -> Text
filter = coerce (Packed.filter @Char)

-- | The elements that pass a test, and those that fail.
partition :: (Char -> Bool) -> Text -> (Text, Text)
partition = coerce (Packed.partition @Char)

-- | Joins two.
append :: Text -> Text -> Text
append = coerce (Packed.append @Char)

-- | Joins pieces with a separator between each two.
intercalate :: Text -> [Text] -> Text
intercalate = coerce (Packed.intercalate @Char)

-- | Swaps rows and columns.
transpose :: [Text] -> [Text]
transpose = coerce (Packed.transpose @Char)

-- | The last so many elements.
takeEnd :: Int64 -> Text -> Text
takeEnd = coerce (Packed.takeEnd @Char)

-- | All but the last so many elements.
dropEnd :: Int64 -> Text -> Text
dropEnd = coerce (Packed.dropEnd @Char)

-- | All prefixes, shortest first.
inits :: Text -> [Text]
inits = coerce (Packed.inits @Char)

-- | All suffixes, longest first.
tails :: Text -> [Text]
tails = coerce (Packed.tails @Char)

-- | Whether the second starts with the first.
isPrefixOf :: Text -> Text -> Bool
isPrefixOf = coerce (Packed.isPrefixOf @Char)

-- | Whether the second ends with the first.
isSuffixOf :: Text -> Text -> Bool
isSuffixOf = coerce (Packed.isSuffixOf @Char)

-- | Whether the first occurs in the second.
isInfixOf :: Text -> Text -> Bool
isInfixOf = coerce (Packed.isInfixOf @Char)

-- | What follows a prefix, if it is one.
stripPrefix :: Text -> Text -> Maybe Text
stripPrefix = coerce (Packed.stripPrefix @Char)

-- | What precedes a suffix, if it is one.
stripSuffix :: Text -> Text -> Maybe Text
stripSuffix = coerce (Packed.stripSuffix @Char)

-- | Packs a list.
pack :: [Char] -> Text
pack = coerce (Packed.pack @Char)

-- | The elements as a list.
unpack :: Text -> [Char]
unpack = coerce (Packed.unpack @Char)

-- | The element at an index that must exist.
index :: Text -> Int64 -> Char
index = coerce (Packed.index @Char)

-- | Puts an element between each two.
intersperse :: Char -> Text -> Text
intersperse = coerce (Packed.intersperse @Char)

-- | Maps while passing a state from left to right.
mapAccumL :: forall a. (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL = coerce (Packed.mapAccumL @Char @a)

-- | Maps while passing a state from right to left.
mapAccumR :: forall a. (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumR = coerce (Packed.mapAccumR @Char @a)

-- | The longest suffix that passes a test.
takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = coerce (Packed.takeWhileEnd @Char)

-- | What 'takeWhileEnd' leaves.
dropWhileEnd :: (Char -> Bool) -> Text -> Text
dropWhileEnd = coerce (Packed.dropWhileEnd @Char)

-- | Pairs elements by index.
zip :: Text -> Text -> [(Char, Char)]
zip = coerce (Packed.zip @Char)

-- | Compares the length with a number.
compareLength :: Text -> Int64 -> Ordering
compareLength = coerce (Packed.compareLength @Char)

-- | Drops the elements that pass a test from both ends.
dropAround :: (Char -> Bool) -> Text -> Text
dropAround = coerce (Packed.dropAround @Char)

-- | Cuts into pieces of one length; the last may be shorter.
chunksOf :: Int64 -> Text -> [Text]
chunksOf = coerce (Packed.chunksOf @Char)

-- | The pieces between the elements that pass a test.
split :: (Char -> Bool) -> Text -> [Text]
split = coerce (Packed.fields @Char)

-- | The longest shared prefix and both remainders, unless it is empty.
commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes = coerce (Packed.commonPrefixes @Char)

-- | Cuts before the first occurrence of a needle, which must not be empty.
breakOn :: Text -> Text -> (Text, Text)
breakOn = coerce (Packed.breakOn @Char)

-- | Cuts after the last occurrence of a needle.
breakOnEnd :: Text -> Text -> (Text, Text)
breakOnEnd = coerce (Packed.breakOnEnd @Char)

-- | Cuts before each occurrence of a needle.
breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll = coerce (Packed.breakOnAll @Char)

-- | The pieces between the occurrences of a needle.
splitOn :: Text -> Text -> [Text]
splitOn = coerce (Packed.splitOn @Char)

-- | Replaces each occurrence of the first by the second.
replace :: Text -> Text -> Text -> Text
replace = coerce (Packed.replace @Char)

-- | How often a needle occurs, without overlaps.
count :: Text -> Text -> Int64
count = coerce (Packed.countOccurrences @Char)

-- | Combines elements by index, as far as the shorter goes.
zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith = coerce (Packed.packZipWith @Char)

-- | The lines, without their ends.
lines :: Text -> [Text]
lines = coerce (Packed.lines @Char)

-- | The pieces between white space.
words :: Text -> [Text]
words = coerce (Packed.words @Char)

-- | Joins lines, ending each.
unlines :: [Text] -> Text
unlines = coerce (Packed.unlines @Char)

-- | Joins words with spaces.
unwords :: [Text] -> Text
unwords = coerce (Packed.unwords @Char)

-- | Drops white space from both ends.
strip :: Text -> Text
strip = coerce (Packed.strip @Char)

-- | Drops white space from the start.
stripStart :: Text -> Text
stripStart = coerce (Packed.stripStart @Char)

-- | Drops white space from the end.
stripEnd :: Text -> Text
stripEnd = coerce (Packed.stripEnd @Char)

-- | Pads on the right to a width.
justifyLeft :: Int64 -> Char -> Text -> Text
justifyLeft = coerce (Packed.justifyLeft @Char)

-- | Pads on the left to a width.
justifyRight :: Int64 -> Char -> Text -> Text
justifyRight = coerce (Packed.justifyRight @Char)

-- | Pads on both sides to a width; the left gets any odd one.
center :: Int64 -> Char -> Text -> Text
center = coerce (Packed.center @Char)

-- | Joins strict chunks, without copying.
fromChunks :: [Strict.Text] -> Text
fromChunks = coerce (Packed.fromChunks @Char)

-- | The strict chunks.
toChunks :: Text -> [Strict.Text]
toChunks = coerce (Packed.toChunks @Char)

-- | The same elements in one chunk.
fromStrict :: Strict.Text -> Text
fromStrict = coerce (Packed.fromStrict @Char)

-- | The same elements in one array.
toStrict :: Text -> Strict.Text
toStrict = coerce (Packed.toStrict @Char)

-- | Folds the chunks from the right.
foldrChunks :: forall a. (Strict.Text -> a -> a) -> a -> Text -> a
foldrChunks = coerce (Packed.foldrChunks @Char @a)

-- | Folds the chunks from the left, strictly.
foldlChunks :: forall a. (a -> Strict.Text -> a) -> a -> Text -> a
foldlChunks = coerce (Packed.foldlChunks @a @Char)

-- | Repeats without end.
cycle :: Text -> Text
cycle = coerce (Packed.cycle @Char)

-- | One element without end.
repeat :: Char -> Text
repeat = coerce (Packed.repeat @Char)

-- | The results of applying a function again and again.
iterate :: (Char -> Char) -> Char -> Text
iterate = coerce (Packed.iterate @Char)

-- | A text repeated so many times.
replicate :: Int64 -> Text -> Text
replicate n = concat . List.genericReplicate n

-- | Every letter in upper case.
toUpper :: Text -> Text
toUpper = pack . upperCase . unpack

-- | Every letter in lower case.
toLower :: Text -> Text
toLower = pack . lowerCase . unpack

-- | The first letter of each word in title case, and the others in lower case.
toTitle :: Text -> Text
toTitle = pack . titleCase . unpack

-- | A form in which texts that differ only in case are equal.
toCaseFold :: Text -> Text
toCaseFold = pack . foldedCase . unpack

-- | 'unfoldr' of at most so many characters.
unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN n f = pack . List.genericTake n . List.unfoldr f

-- | The type under a name that tells it from the strict one.
type LazyText = Text
