-- | The operations that lazy texts and lazy byte strings share: both are lists of packed chunks.
module Dictum.Packed.Lazy (
  Chunks (..), chunk, fromChunks, toChunks, fromStrict, toStrict, foldrChunks, foldlChunks,
  eachChunk, viaList, viaStrict, equal, order, empty, singleton, pack, unpack, cons, cons', snoc,
  append, concat, concatMap, copy, null, length, compareLength, uncons, unsnoc, head, tail, last,
  init, index, indexMaybe, map, filter, partition, reverse, intersperse, intercalate, transpose,
  foldr, foldl, foldl', foldl1, foldl1', foldr1, any, all, maximum, minimum, scanl, scanl1, scanr,
  scanr1, mapAccumL, mapAccumR, repeat, replicate, cycle, iterate, unfoldr, take, drop, splitAt,
  prepend, takeEnd, dropEnd, takeWhile, dropWhile, span, break, takeWhileEnd, dropWhileEnd,
  dropAround,
) where

import Data.Int (Int64)
import Data.List qualified as List
import Data.Maybe (fromMaybe)
import Dictum.Memory (Unboxed)
import Dictum.Packed.Strict qualified as Strict
import Dictum.Vector.Build qualified as G
import Dictum.Vector.Fold qualified as G
import Dictum.Vector.Packed
import Dictum.Vector.Slice qualified as G
import Prelude hiding (
  all, any, break, concat, concatMap, cycle, drop, dropWhile, filter, foldl, foldl1, foldr,
  foldr1, head, init, iterate, last, length, map, maximum, minimum, null, repeat, replicate,
  reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile,
  )

-- | A lazy list of chunks, none of them empty.
data Chunks e = Chunk !(Slice e) (Chunks e) | End

-- | Puts a chunk in front, unless it is empty.
chunk :: Unboxed e => Slice e -> Chunks e -> Chunks e
chunk xs rest = if G.null xs then rest else Chunk xs rest

-- | Joins strict chunks, without copying.
fromChunks :: Unboxed e => [Slice e] -> Chunks e
fromChunks = List.foldr chunk End

-- | The strict chunks.
toChunks :: Chunks e -> [Slice e]
toChunks = foldrChunks (:) []

-- | The same elements in one chunk.
fromStrict :: Unboxed e => Slice e -> Chunks e
fromStrict xs = chunk xs End

-- | The same elements in one array.
toStrict :: Unboxed e => Chunks e -> Slice e
toStrict (Chunk xs End) = xs
toStrict xs = G.concat (toChunks xs)

-- | Folds the chunks from the right.
foldrChunks :: (Slice e -> a -> a) -> a -> Chunks e -> a
{-# INLINE foldrChunks #-}
foldrChunks f z = go
  where
    go End = z
    go (Chunk xs rest) = f xs (go rest)

-- | Folds the chunks from the left, strictly.
foldlChunks :: (a -> Slice e -> a) -> a -> Chunks e -> a
{-# INLINE foldlChunks #-}
foldlChunks f = go
  where
    go !z End = z
    go z (Chunk xs rest) = go (f z xs) rest

-- | Changes each chunk.
eachChunk :: Unboxed e => (Slice e -> Slice e) -> Chunks e -> Chunks e
eachChunk f = foldrChunks (chunk . f) End

-- | Changes the elements as a lazy list.
viaList :: Unboxed e => ([e] -> [e]) -> Chunks e -> Chunks e
viaList f = pack . f . unpack

-- | Changes the elements as one array.
viaStrict :: Unboxed e => (Slice e -> Slice e) -> Chunks e -> Chunks e
viaStrict f = fromStrict . f . toStrict

-- | Whether the elements are the same.
equal :: (Unboxed e, Ord e) => Chunks e -> Chunks e -> Bool
equal xs ys = order xs ys == EQ

-- | Lexicographic order.
order :: (Unboxed e, Ord e) => Chunks e -> Chunks e -> Ordering
order (Chunk x xs) (Chunk y ys) =
  Strict.order (G.take n x) (G.take n y) <> order (chunk (G.drop n x) xs) (chunk (G.drop n y) ys)
  where
    n = min (G.length x) (G.length y)
order xs ys = compare (null ys) (null xs)

-- | No elements.
empty :: Unboxed e => Chunks e
empty = End

-- | Just one element.
singleton :: Unboxed e => e -> Chunks e
singleton = fromStrict . G.singleton

-- | Packs a list.
pack :: Unboxed e => [e] -> Chunks e
pack = go 32
  where
    go _ [] = End
    go n xs = Chunk (G.fromListN n xs) (go (min 8192 (2 * n)) (List.drop n xs))

-- | The elements as a list.
unpack :: Unboxed e => Chunks e -> [e]
unpack = foldr (:) []

-- | Puts an element in front.
cons :: Unboxed e => e -> Chunks e -> Chunks e
cons x = Chunk (G.singleton x)

-- | 'cons' that adds to the first chunk when that is small.
cons' :: Unboxed e => e -> Chunks e -> Chunks e
cons' x (Chunk xs rest) | G.length xs < 16 = Chunk (G.cons x xs) rest
cons' x xs = cons x xs

-- | Puts an element at the end.
snoc :: Unboxed e => Chunks e -> e -> Chunks e
snoc xs x = append xs (singleton x)

-- | Joins two.
append :: Unboxed e => Chunks e -> Chunks e -> Chunks e
append xs ys = foldrChunks Chunk ys xs

-- | Joins many.
concat :: Unboxed e => [Chunks e] -> Chunks e
concat = List.foldr append End

-- | Joins the results of a function.
concatMap :: Unboxed e => (e -> Chunks e) -> Chunks e -> Chunks e
concatMap f = foldr (append . f) End

-- | A copy that shares no memory with anything larger.
copy :: Unboxed e => Chunks e -> Chunks e
copy = eachChunk G.force

-- | Whether there are no elements.
null :: Unboxed e => Chunks e -> Bool
null End = True
null _ = False

-- | The number of elements.
length :: Unboxed e => Chunks e -> Int64
length = foldlChunks (\n xs -> n + fromIntegral (G.length xs)) 0

-- | Compares the length with a number.
compareLength :: Unboxed e => Chunks e -> Int64 -> Ordering
compareLength xs n = compare (length (take (n + 1) xs)) n

-- | The first element and the rest, if any.
uncons :: Unboxed e => Chunks e -> Maybe (e, Chunks e)
{-# INLINE uncons #-}
uncons End = Nothing
uncons (Chunk xs rest) = let !x = G.unsafeHead xs in Just (x, chunk (G.unsafeTail xs) rest)

-- | The rest and the last element, if any.
unsnoc :: Unboxed e => Chunks e -> Maybe (Chunks e, e)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

-- | The first element, which must exist.
head :: Unboxed e => Chunks e -> e
head = maybe (emptyInput "head") fst . uncons

-- | All but the first element, which must exist.
tail :: Unboxed e => Chunks e -> Chunks e
tail = maybe (emptyInput "tail") snd . uncons

-- | The last element, which must exist.
last :: Unboxed e => Chunks e -> e
last End = emptyInput "last"
last (Chunk xs End) = G.last xs
last (Chunk _ rest) = last rest

-- | All but the last element, which must exist.
init :: Unboxed e => Chunks e -> Chunks e
init End = emptyInput "init"
init (Chunk xs End) = fromStrict (G.init xs)
init (Chunk xs rest) = Chunk xs (init rest)

emptyInput :: String -> a
emptyInput name = errorWithoutStackTrace (name ++ ": empty input")

-- | The element at an index that must exist.
index :: Unboxed e => Chunks e -> Int64 -> e
index xs i = fromMaybe (errorWithoutStackTrace ("index out of bounds " ++ show i)) (indexMaybe xs i)

-- | The element at an index, if any.
indexMaybe :: Unboxed e => Chunks e -> Int64 -> Maybe e
indexMaybe xs i = if i < 0 then Nothing else fst <$> uncons (drop i xs)

-- | Applies a function to every element.
map :: Unboxed e => (e -> e) -> Chunks e -> Chunks e
map f = eachChunk (G.map f)

-- | Keeps the elements that pass a test.
filter :: Unboxed e => (e -> Bool) -> Chunks e -> Chunks e
filter test = eachChunk (G.filter test)

-- | The elements that pass a test, and those that fail.
partition :: Unboxed e => (e -> Bool) -> Chunks e -> (Chunks e, Chunks e)
partition test xs = (filter test xs, filter (not . test) xs)

-- | The elements in the opposite order.
reverse :: Unboxed e => Chunks e -> Chunks e
reverse = foldlChunks (\rest xs -> Chunk (G.reverse xs) rest) End

-- | Puts an element between each two.
intersperse :: Unboxed e => e -> Chunks e -> Chunks e
intersperse = viaList . List.intersperse

-- | Joins pieces with a separator between each two.
intercalate :: Unboxed e => Chunks e -> [Chunks e] -> Chunks e
intercalate separator = concat . List.intersperse separator

-- | Swaps rows and columns.
transpose :: Unboxed e => [Chunks e] -> [Chunks e]
transpose = fmap pack . List.transpose . fmap unpack

-- | Folds from the right.
foldr :: Unboxed e => (e -> a -> a) -> a -> Chunks e -> a
{-# INLINE foldr #-}
foldr f z xs = foldrChunks (flip (G.foldr f)) z xs

-- | Folds from the left.
foldl :: Unboxed e => (a -> e -> a) -> a -> Chunks e -> a
foldl f z = List.foldl (G.foldl f) z . toChunks

-- | A strict 'foldl'.
foldl' :: Unboxed e => (a -> e -> a) -> a -> Chunks e -> a
{-# INLINE foldl' #-}
foldl' f z xs = foldlChunks (G.foldl' f) z xs

-- | 'foldl' that starts from the first element.
foldl1 :: Unboxed e => (e -> e -> e) -> Chunks e -> e
foldl1 f xs = foldl f (head xs) (tail xs)

-- | A strict 'foldl1'.
foldl1' :: Unboxed e => (e -> e -> e) -> Chunks e -> e
foldl1' f xs = foldl' f (head xs) (tail xs)

-- | 'foldr' that starts from the last element.
foldr1 :: Unboxed e => (e -> e -> e) -> Chunks e -> e
foldr1 f = List.foldr1 f . unpack

-- | Whether some element passes a test.
any :: Unboxed e => (e -> Bool) -> Chunks e -> Bool
any test = foldrChunks ((||) . G.any test) False

-- | Whether every element passes a test.
all :: Unboxed e => (e -> Bool) -> Chunks e -> Bool
all test = not . any (not . test)

-- | The greatest element, which must exist.
maximum :: (Unboxed e, Ord e) => Chunks e -> e
maximum = foldl1' max

-- | The least element, which must exist.
minimum :: (Unboxed e, Ord e) => Chunks e -> e
minimum = foldl1' min

-- | The successive results of a left fold.
scanl :: Unboxed e => (e -> e -> e) -> e -> Chunks e -> Chunks e
scanl f = viaList . List.scanl f

-- | 'scanl' that starts from the first element.
scanl1 :: Unboxed e => (e -> e -> e) -> Chunks e -> Chunks e
scanl1 = viaList . List.scanl1

-- | The successive results of a right fold.
scanr :: Unboxed e => (e -> e -> e) -> e -> Chunks e -> Chunks e
scanr f = viaList . List.scanr f

-- | 'scanr' that starts from the last element.
scanr1 :: Unboxed e => (e -> e -> e) -> Chunks e -> Chunks e
scanr1 = viaList . List.scanr1

-- | Maps while passing a state from left to right.
mapAccumL :: Unboxed e => (a -> e -> (a, e)) -> a -> Chunks e -> (a, Chunks e)
mapAccumL f state = fmap fromChunks . List.mapAccumL (Strict.mapAccumL f) state . toChunks

-- | Maps while passing a state from right to left.
mapAccumR :: Unboxed e => (a -> e -> (a, e)) -> a -> Chunks e -> (a, Chunks e)
mapAccumR f state = fmap fromChunks . List.mapAccumR (Strict.mapAccumR f) state . toChunks

-- | One element without end.
repeat :: Unboxed e => e -> Chunks e
repeat = cycle . fromStrict . G.replicate 1024

-- | So many copies of an element.
replicate :: Unboxed e => Int64 -> e -> Chunks e
replicate n = take n . repeat

-- | Repeats without end.
cycle :: Unboxed e => Chunks e -> Chunks e
cycle End = emptyInput "cycle"
cycle xs = let endless = append xs endless in endless

-- | The results of applying a function again and again.
iterate :: Unboxed e => (e -> e) -> e -> Chunks e
iterate f = pack . List.iterate f

-- | Grows from a seed until the function stops.
unfoldr :: Unboxed e => (a -> Maybe (e, a)) -> a -> Chunks e
unfoldr f = pack . List.unfoldr f

-- | The first so many elements.
take :: Unboxed e => Int64 -> Chunks e -> Chunks e
take n = fst . splitAt n

-- | All but the first so many elements.
drop :: Unboxed e => Int64 -> Chunks e -> Chunks e
drop n (Chunk xs rest)
  | n >= fromIntegral (G.length xs) = drop (n - fromIntegral (G.length xs)) rest
  | otherwise = Chunk (G.drop (fromIntegral n) xs) rest
drop _ End = End

-- | Both 'take' and 'drop'.
splitAt :: Unboxed e => Int64 -> Chunks e -> (Chunks e, Chunks e)
splitAt n xs | n <= 0 = (End, xs)
splitAt n (Chunk xs rest) = case G.splitAt (fromIntegral n) xs of
  (front, back)
    | G.null back -> prepend xs (splitAt (n - fromIntegral (G.length xs)) rest)
    | otherwise -> (Chunk front End, Chunk back rest)
splitAt _ End = (End, End)

-- | Puts a chunk in front of the first of a lazy pair.
prepend :: Slice e -> (Chunks e, a) -> (Chunks e, a)
prepend xs ~(front, back) = (Chunk xs front, back)

-- | The last so many elements.
takeEnd :: Unboxed e => Int64 -> Chunks e -> Chunks e
takeEnd n = viaStrict (Strict.takeEnd (fromIntegral n))

-- | All but the last so many elements.
dropEnd :: Unboxed e => Int64 -> Chunks e -> Chunks e
dropEnd n = viaStrict (Strict.dropEnd (fromIntegral n))

-- | The longest prefix that passes a test.
takeWhile :: Unboxed e => (e -> Bool) -> Chunks e -> Chunks e
takeWhile test = fst . span test

-- | What 'takeWhile' leaves.
dropWhile :: Unboxed e => (e -> Bool) -> Chunks e -> Chunks e
{-# INLINE dropWhile #-}
dropWhile test = go
  where
    go End = End
    go (Chunk xs rest) =
      let left = G.dropWhile test xs in if G.null left then go rest else Chunk left rest

-- | Both 'takeWhile' and 'dropWhile'.
span :: Unboxed e => (e -> Bool) -> Chunks e -> (Chunks e, Chunks e)
{-# INLINE span #-}
span test = go
  where
    go End = (End, End)
    go (Chunk xs rest) = case G.span test xs of
      (front, back) ->
        if G.null back then prepend xs (go rest) else (fromStrict front, Chunk back rest)

-- | 'span' with the opposite test.
break :: Unboxed e => (e -> Bool) -> Chunks e -> (Chunks e, Chunks e)
{-# INLINE break #-}
break test = span (not . test)

-- | The longest suffix that passes a test.
takeWhileEnd :: Unboxed e => (e -> Bool) -> Chunks e -> Chunks e
takeWhileEnd = viaStrict . Strict.takeWhileEnd

-- | What 'takeWhileEnd' leaves.
dropWhileEnd :: Unboxed e => (e -> Bool) -> Chunks e -> Chunks e
dropWhileEnd = viaStrict . Strict.dropWhileEnd

-- | Drops the elements that pass a test from both ends.
dropAround :: Unboxed e => (e -> Bool) -> Chunks e -> Chunks e
dropAround test = dropWhileEnd test . dropWhile test
