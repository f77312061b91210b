-- | Lists with at least one element. Import it qualified.
module Data.List.NonEmpty
  ( NonEmpty (..)
    -- * Making
  , singleton, (<|), cons, nonEmpty, fromList, unfoldr, iterate, repeat, cycle, insert, some1
  , append, appendList, prependList
    -- * Parts
  , toList, uncons, head, tail, last, init, length, (!!), inits, tails, xor, isPrefixOf
    -- * Rearranging
  , map, intersperse, scanl, scanr, scanl1, scanr1, transpose, reverse
  , sort, sortBy, sortWith, sortOn, nub, nubBy
    -- * Sublists
  , take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition
    -- * Groups
  , group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1
    -- * Zips
  , zip, zipWith, unzip
  , unfold, permutations, permutations1
  ) where

import Data.Foldable qualified as Foldable
import Data.Function (on)
import Data.List qualified as List
import Dictum.Monad (Alternative (..))
import Dictum.Types (NonEmpty (..))
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse
  , scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!) )

infixr 5 <|
infixl 9 !!

-- | The elements as a plain list.
toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

-- | A plain list, which must not be empty.
fromList :: [a] -> NonEmpty a
fromList = maybe (errorWithoutStackTrace "NonEmpty.fromList: empty list") id . nonEmpty

-- | A plain list, unless it is empty.
nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

through :: ([a] -> [b]) -> NonEmpty a -> NonEmpty b
through f = fromList . f . toList

-- | Just one element.
singleton :: a -> NonEmpty a
singleton x = x :| []

-- | Adds an element at the front.
(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)

-- | The first element, and the others if there are any.
uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

-- | Grows a list from a seed, until there is no next seed.
unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr grow seed = case grow seed of (x, next) -> x :| maybe [] (toList . unfoldr grow) next

-- | A value, a function of it, the function of that, and so on.
iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| List.iterate f (f x)

-- | One value for ever.
repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

-- | One or more results.
some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

-- | One list after another.
append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

-- | Adds a plain list at the end.
appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| (xs ++ ys)

-- | Adds a plain list at the front.
prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList xs = through (xs ++)

-- | The first element.
head :: NonEmpty a -> a
head (x :| _) = x

-- | All but the first element.
tail :: NonEmpty a -> [a]
tail (_ :| xs) = xs

-- | The element at an index, from 0.
(!!) :: NonEmpty a -> Int -> a
xs !! i
  | i < 0 = errorWithoutStackTrace "NonEmpty.!! negative argument"
  | otherwise = toList xs List.!! i

-- | Whether an odd number of the elements are true.
xor :: NonEmpty Bool -> Bool
xor = foldr (/=) False

-- | Applies a function to each element.
map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

-- | The columns of some rows.
transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = through (fmap fromList . List.transpose . fmap toList)

-- | Sorts by a key, which is computed at each comparison.
sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key = sortBy (compare `on` key)

-- | The runs of equal elements.
group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

-- | The runs of elements that are related to the first of their run.
groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy related = fmap fromList . List.groupBy related . Foldable.toList

-- | The runs of elements with equal keys.
groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

-- | 'groupWith' after sorting by the key.
groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortOn key

-- | 'group' where there is at least one run.
group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = through group

-- | 'groupBy' where there is at least one run.
groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 = through . groupBy

-- | 'groupWith' where there is at least one run.
groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 = through . groupWith

-- | 'groupAllWith' where there is at least one run.
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 = through . groupAllWith

-- | Pairs of elements at the same place.
zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

-- | Combines elements at the same place.
zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

-- | The firsts and the seconds.
unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

-- | As 'List.cycle'.
cycle :: NonEmpty a -> NonEmpty a
cycle = through List.cycle

-- | As 'List.reverse'.
reverse :: NonEmpty a -> NonEmpty a
reverse = through List.reverse

-- | As 'List.intersperse'.
intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator = through (List.intersperse separator)

-- | As 'List.scanl1'.
scanl1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f = through (List.scanl1 f)

-- | As 'List.scanr1'.
scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr1 f = through (List.scanr1 f)

-- | As 'List.sort'.
sort :: Ord a => NonEmpty a -> NonEmpty a
sort = through List.sort

-- | As 'List.sortBy'.
sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order = through (List.sortBy order)

-- | As 'List.sortOn'.
sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key = through (List.sortOn key)

-- | As 'List.nub'.
nub :: Eq a => NonEmpty a -> NonEmpty a
nub = through List.nub

-- | As 'List.nubBy'.
nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same = through (List.nubBy same)

-- | As 'List.last'.
last :: NonEmpty a -> a
last = List.last . toList

-- | As 'List.init'.
init :: NonEmpty a -> [a]
init = List.init . toList

-- | As 'List.length'.
length :: NonEmpty a -> Int
length = List.length . toList

-- | As 'List.isPrefixOf'.
isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

-- | As 'List.take'.
take :: Int -> NonEmpty a -> [a]
take count = List.take count . toList

-- | As 'List.drop'.
drop :: Int -> NonEmpty a -> [a]
drop count = List.drop count . toList

-- | As 'List.splitAt'.
splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count = List.splitAt count . toList

-- | As 'List.takeWhile'.
takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList

-- | As 'List.dropWhile'.
dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
dropWhile test = List.dropWhile test . toList

-- | As 'List.filter'.
filter :: (a -> Bool) -> NonEmpty a -> [a]
filter test = List.filter test . toList

-- | As 'List.span'.
span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList

-- | As 'List.break'.
break :: (a -> Bool) -> NonEmpty a -> ([a], [a])
break test = List.break test . toList

-- | As 'List.partition'.
partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
partition test = List.partition test . toList

-- | As 'List.inits', whose result is never empty.
inits :: Foldable f => f a -> NonEmpty [a]
inits = fromList . List.inits . Foldable.toList

-- | As 'List.tails', whose result is never empty.
tails :: Foldable f => f a -> NonEmpty [a]
tails = fromList . List.tails . Foldable.toList

-- | As 'List.insert', whose result is never empty.
insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x = fromList . List.insert x . Foldable.toList

-- | As 'List.scanl', whose result is never empty.
scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start = fromList . List.scanl f start . Foldable.toList

-- | As 'List.scanr', whose result is never empty.
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f end = fromList . List.scanr f end . Foldable.toList

-- | An older name for 'unfoldr'.
unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfold = unfoldr

-- | Every order of the elements, starting with their own.
permutations :: [a] -> NonEmpty [a]
permutations = fromList . List.permutations

-- | 'permutations' of one or more.
permutations1 :: NonEmpty a -> NonEmpty (NonEmpty a)
permutations1 = fmap fromList . permutations . toList
