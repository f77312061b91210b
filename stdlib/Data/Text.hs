{-# LANGUAGE PatternSynonyms, ViewPatterns #-}

-- | Packed Unicode text. Taking a part copies nothing.
module Data.Text (
  Text,
  empty, null, length, tail, init, take, drop, splitAt, reverse, concat, group, singleton, cons,
  snoc, head, last, uncons, unsnoc, map, concatMap, foldl, foldl', foldl1, foldl1', foldr, foldr1,
  any, all, maximum, minimum, scanl, scanl1, scanr, scanr1, unfoldr, takeWhile, dropWhile, span,
  break, groupBy, elem, find, filter, partition, findIndex, unfoldrN, append, copy, intercalate,
  transpose, takeEnd, dropEnd, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, stripPrefix,
  stripSuffix, pack, unpack, index, intersperse, mapAccumL, mapAccumR, takeWhileEnd, dropWhileEnd,
  zip, compareLength, dropAround, chunksOf, split, commonPrefixes, breakOn, breakOnEnd,
  breakOnAll, splitOn, replace, count, zipWith, lines, words, unlines, unwords, strip, stripStart,
  stripEnd, justifyLeft, justifyRight, center, replicate, toUpper, toLower, toTitle, toCaseFold,
  StrictText, pattern Empty, pattern (:<), pattern (:>), foldr', isAscii, show,
) where

import Data.Char qualified as Char
import Data.Coerce (coerce)
import Data.List qualified as List
import Dictum.Packed.Strict qualified as Packed
import Dictum.Text.Case
import Dictum.Text.Type
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Packed (Slice (..))
import Dictum.Vector.Slice qualified as G
import Prelude hiding (
  all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1,
  head, init, last, length, lines, map, maximum, minimum, null, replicate, reverse, scanl, scanl1,
  scanr, scanr1, show, span, splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith,
  )
import Prelude qualified

-- | No elements.
empty :: Text
empty = coerce (G.empty @Slice @Char)

-- | Whether there are no elements.
null :: Text -> Bool
null = coerce (G.null @Slice @Char)

-- | The number of elements.
length :: Text -> Int
length = coerce (G.length @Slice @Char)

-- | All but the first element, which must exist.
tail :: Text -> Text
tail = coerce (G.tail @Slice @Char)

-- | All but the last element, which must exist.
init :: Text -> Text
init = coerce (G.init @Slice @Char)

-- | The first so many elements.
take :: Int -> Text -> Text
take = coerce (G.take @Slice @Char)

-- | All but the first so many elements.
drop :: Int -> Text -> Text
drop = coerce (G.drop @Slice @Char)

-- | Both 'take' and 'drop'.
splitAt :: Int -> Text -> (Text, Text)
splitAt = coerce (G.splitAt @Slice @Char)

-- | The elements in the opposite order.
reverse :: Text -> Text
reverse = coerce (G.reverse @Slice @Char)

-- | Joins many.
concat :: [Text] -> Text
concat = coerce (G.concat @Slice @Char)

-- | Cuts into runs of equal elements.
group :: Text -> [Text]
group = coerce (G.group @Slice @Char)

-- | Just one element.
singleton :: Char -> Text
singleton = coerce (G.singleton @Slice @Char)

-- | A copy with an element in front.
cons :: Char -> Text -> Text
cons = coerce (G.cons @Slice @Char)

-- | A copy with an element at the end.
snoc :: Text -> Char -> Text
snoc = coerce (G.snoc @Slice @Char)

-- | The first element, which must exist.
head :: Text -> Char
head = coerce (G.head @Slice @Char)

-- | The last element, which must exist.
last :: Text -> Char
last = coerce (G.last @Slice @Char)

-- | The first element and the rest, if any.
uncons :: Text -> Maybe (Char, Text)
uncons = coerce (G.uncons @Slice @Char)

-- | The rest and the last element, if any.
unsnoc :: Text -> Maybe (Text, Char)
unsnoc = coerce (G.unsnoc @Slice @Char)

-- | Applies a function to every element.
map :: (Char -> Char) -> Text -> Text
map = coerce (G.map @Slice @Char @Char)

-- | Joins the results of a function.
concatMap :: (Char -> Text) -> Text -> Text
concatMap = coerce (G.concatMap @Slice @Char @Char)

-- | Folds from the left.
foldl :: forall b. (b -> Char -> b) -> b -> Text -> b
foldl = coerce (G.foldl @Slice @Char @b)

-- | A strict 'foldl'.
foldl' :: forall b. (b -> Char -> b) -> b -> Text -> b
foldl' = coerce (G.foldl' @Slice @Char @b)

-- | 'foldl' that starts from the first element.
foldl1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = coerce (G.foldl1 @Slice @Char)

-- | A strict 'foldl1'.
foldl1' :: (Char -> Char -> Char) -> Text -> Char
foldl1' = coerce (G.foldl1' @Slice @Char)

-- | Folds from the right.
foldr :: forall b. (Char -> b -> b) -> b -> Text -> b
foldr = coerce (G.foldr @Slice @Char @b)

-- | 'foldr' that starts from the last element.
foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldr1 = coerce (G.foldr1 @Slice @Char)

-- | Whether some element passes a test.
any :: (Char -> Bool) -> Text -> Bool
any = coerce (G.any @Slice @Char)

-- | Whether every element passes a test.
all :: (Char -> Bool) -> Text -> Bool
all = coerce (G.all @Slice @Char)

-- | The greatest element, which must exist.
maximum :: Text -> Char
maximum = coerce (G.maximum @Slice @Char)

-- | The least element, which must exist.
minimum :: Text -> Char
minimum = coerce (G.minimum @Slice @Char)

-- | The successive results of a left fold.
scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = coerce (G.scanl @Slice @Char @Char)

-- | 'scanl' that starts from the first element.
scanl1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = coerce (G.scanl1 @Slice @Char)

-- | The successive results of a right fold.
scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanr = coerce (G.scanr @Slice @Char @Char)

-- | 'scanr' that starts from the last element.
scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanr1 = coerce (G.scanr1 @Slice @Char)

-- | Grows from a seed until the function stops.
unfoldr :: forall b. (b -> Maybe (Char, b)) -> b -> Text
unfoldr = coerce (G.unfoldr @Slice @Char @b)

-- | The longest prefix that passes a test.
takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile = coerce (G.takeWhile @Slice @Char)

-- | What 'takeWhile' leaves.
dropWhile :: (Char -> Bool) -> Text -> Text
dropWhile = coerce (G.dropWhile @Slice @Char)

-- | Both 'takeWhile' and 'dropWhile'.
span :: (Char -> Bool) -> Text -> (Text, Text)
span = coerce (G.span @Slice @Char)

-- | 'span' with the opposite test.
break :: (Char -> Bool) -> Text -> (Text, Text)
break = coerce (G.break @Slice @Char)

-- | Cuts into runs whose elements all match their first.
groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = coerce (G.groupBy @Slice @Char)

-- | Whether an element occurs.
elem :: Char -> Text -> Bool
elem = coerce (G.elem @Slice @Char)

-- | The first element that passes a test.
find :: (Char -> Bool) -> Text -> Maybe Char
find = coerce (G.find @Slice @Char)

-- | Keeps the elements that pass a test.
filter :: (Char -> Bool) -> Text -> Text
filter = coerce (G.filter @Slice @Char)

-- | The elements that pass a test, and those that fail.
partition :: (Char -> Bool) -> Text -> (Text, Text)
partition = coerce (G.partition @Slice @Char)

-- | The first index that passes a test.
findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex = coerce (G.findIndex @Slice @Char)

-- | 'unfoldr' of at most so many elements.
unfoldrN :: forall b. Int -> (b -> Maybe (Char, b)) -> b -> Text
unfoldrN = coerce (G.unfoldrN @Slice @Char @b)

-- | Joins two.
append :: Text -> Text -> Text
append = coerce (Packed.append @Char)

-- | A copy that shares no memory with anything larger.
copy :: Text -> Text
copy = coerce (Packed.copy @Char)

-- | Joins pieces with a separator between each two.
intercalate :: Text -> [Text] -> Text
intercalate = coerce (Packed.intercalate @Char)

-- | Swaps rows and columns.
transpose :: [Text] -> [Text]
transpose = coerce (Packed.transpose @Char)

-- | The last so many elements.
takeEnd :: Int -> Text -> Text
takeEnd = coerce (Packed.takeEnd @Char)

-- | All but the last so many elements.
dropEnd :: Int -> Text -> Text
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
index :: Text -> Int -> Char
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
compareLength :: Text -> Int -> Ordering
compareLength = coerce (Packed.compareLength @Char)

-- | Drops the elements that pass a test from both ends.
dropAround :: (Char -> Bool) -> Text -> Text
dropAround = coerce (Packed.dropAround @Char)

-- | Cuts into pieces of one length; the last may be shorter.
chunksOf :: Int -> Text -> [Text]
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
count :: Text -> Text -> Int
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
justifyLeft :: Int -> Char -> Text -> Text
justifyLeft = coerce (Packed.justifyLeft @Char)

-- | Pads on the left to a width.
justifyRight :: Int -> Char -> Text -> Text
justifyRight = coerce (Packed.justifyRight @Char)

-- | Pads on both sides to a width; the left gets any odd one.
center :: Int -> Char -> Text -> Text
center = coerce (Packed.center @Char)

-- | A text repeated so many times.
replicate :: Int -> Text -> Text
replicate n = concat . List.replicate n

-- | Every letter in upper case.
toUpper :: Text -> Text
toUpper text = if isAscii text then map Char.toUpper text else pack (upperCase (unpack text))

-- | Every letter in lower case.
toLower :: Text -> Text
toLower text = if isAscii text then map Char.toLower text else pack (lowerCase (unpack text))

-- | The first letter of each word in title case, and the others in lower case.
toTitle :: Text -> Text
toTitle = pack . titleCase . unpack

-- | A form in which texts that differ only in case are equal.
toCaseFold :: Text -> Text
toCaseFold = pack . foldedCase . unpack

-- | The type under a name that tells it from the lazy one.
type StrictText = Text

infixr 5 :<
infixl 5 :>

{-# COMPLETE Empty, (:<) #-}
{-# COMPLETE Empty, (:>) #-}

-- | The empty text.
pattern Empty :: Text
pattern Empty <- (null -> True) where Empty = empty

-- | The first character and the rest.
pattern (:<) :: Char -> Text -> Text
pattern c :< rest <- (uncons -> Just (c, rest)) where c :< rest = cons c rest

-- | The rest and the last character.
pattern (:>) :: Text -> Char -> Text
pattern rest :> c <- (unsnoc -> Just (rest, c)) where rest :> c = snoc rest c

-- | A strict 'foldr'.
foldr' :: (Char -> a -> a) -> a -> Text -> a
{-# INLINE foldr' #-}
foldr' f z (Text xs) = G.foldr' f z xs

-- | Whether every character is in ASCII.
isAscii :: Text -> Bool
isAscii = all (< '\x80')

-- | A value, shown.
show :: Show a => a -> Text
show = pack . Prelude.show
