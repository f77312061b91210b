{-# LANGUAGE LambdaCase #-}

-- | Streams that make their elements one at a time in a monad, and the loops that use them up.
module Dictum.Vector.Stream (
  Stream (..), Step (..), foldlM, foldlM', foldrM, foldM, foldM', foldl, foldl', mapM_, foldr,
  foldl1M, fold1M, foldl1M', fold1M', foldl1, foldl1', foldr1M, foldr1, toList, length, null, head,
  last, (!?), (!!), findM, findIndexM, find, findIndex, elem, notElem, and, or, cmpBy, eqBy,
) where

import Control.Monad (void)
import Data.Maybe (isJust, isNothing)
import Prelude hiding ((!!), and, elem, foldl, foldl1, foldr, foldr1, head, last, length, mapM_, notElem, null, or)

infixl 9 !!, !?

infix 4 `elem`, `notElem`

-- | What one step gives: an element and the next seed, only the next seed, or the end.
data Step s a = Yield a s | Skip s | Done
  deriving (Functor)

-- | A way to take a step, and the first seed.
data Stream m a = forall s. Stream (s -> m (Step s a)) s

instance Monad m => Functor (Stream m) where
  {-# INLINE fmap #-}
  fmap f (Stream step seed) = Stream (fmap (fmap f) . step) seed

-- | Asks a function of the next element and the rest, or gives a result for the end.
withNext :: Monad m => Stream m a -> m r -> (a -> Stream m a -> m r) -> m r
withNext (Stream step start) end use = go start
  where
    go seed = step seed >>= \case
      Yield x next -> use x (Stream step next)
      Skip next -> go next
      Done -> end

emptyStream :: a
emptyStream = errorWithoutStackTrace "empty stream"

-- | Folds from the left with effects.
foldlM :: Monad m => (b -> a -> m b) -> b -> Stream m a -> m b
{-# INLINE foldlM #-}
foldlM f start (Stream step first) = go start first
  where
    go z seed = step seed >>= \case
      Yield x next -> f z x >>= \y -> go y next
      Skip next -> go z next
      Done -> pure z

-- | A strict 'foldlM'.
foldlM' :: Monad m => (b -> a -> m b) -> b -> Stream m a -> m b
{-# INLINE foldlM' #-}
foldlM' f start (Stream step first) = go start first
  where
    go !z seed = step seed >>= \case
      Yield x next -> f z x >>= \y -> go y next
      Skip next -> go z next
      Done -> pure z

-- | Folds from the right with effects.
foldrM :: Monad m => (a -> b -> m b) -> b -> Stream m a -> m b
{-# INLINE foldrM #-}
foldrM f z (Stream step first) = go first
  where
    go seed = step seed >>= \case
      Yield x next -> go next >>= f x
      Skip next -> go next
      Done -> pure z

-- | The same as 'foldlM'.
foldM :: Monad m => (b -> a -> m b) -> b -> Stream m a -> m b
{-# INLINE foldM #-}
foldM = foldlM

-- | A strict 'foldM'.
foldM' :: Monad m => (b -> a -> m b) -> b -> Stream m a -> m b
{-# INLINE foldM' #-}
foldM' = foldlM'

-- | Folds from the left.
foldl :: Monad m => (b -> a -> b) -> b -> Stream m a -> m b
{-# INLINE foldl #-}
foldl f = foldlM (\z -> pure . f z)

-- | A strict 'foldl'.
foldl' :: Monad m => (b -> a -> b) -> b -> Stream m a -> m b
{-# INLINE foldl' #-}
foldl' f = foldlM' (\z -> pure . f z)

-- | Runs an action for each element.
mapM_ :: Monad m => (a -> m b) -> Stream m a -> m ()
{-# INLINE mapM_ #-}
mapM_ f = foldlM (\_ -> void . f) ()

-- | The first element that passes a test with effects, and its index.
search :: Monad m => (a -> m Bool) -> Stream m a -> m (Maybe (Int, a))
{-# INLINE search #-}
search test (Stream step first) = go 0 first
  where
    go !i seed = step seed >>= \case
      Yield x next -> test x >>= \found -> if found then pure (Just (i, x)) else go (i + 1) next
      Skip next -> go i next
      Done -> pure Nothing

-- | Folds from the right.
foldr :: Monad m => (a -> b -> b) -> b -> Stream m a -> m b
foldr f = foldrM (\x -> pure . f x)

-- | 'foldlM' that starts from the first element.
foldl1M, fold1M :: Monad m => (a -> a -> m a) -> Stream m a -> m a
foldl1M f xs = withNext xs emptyStream (foldlM f)
fold1M = foldl1M

-- | A strict 'foldl1M'.
foldl1M', fold1M' :: Monad m => (a -> a -> m a) -> Stream m a -> m a
foldl1M' f xs = withNext xs emptyStream (foldlM' f)
fold1M' = foldl1M'

-- | 'foldl' that starts from the first element, lazily or strictly.
foldl1, foldl1' :: Monad m => (a -> a -> a) -> Stream m a -> m a
foldl1 f = foldl1M (\z -> pure . f z)
foldl1' f = foldl1M' (\z -> pure . f z)

-- | 'foldrM' that starts from the last element.
foldr1M :: Monad m => (a -> a -> m a) -> Stream m a -> m a
foldr1M f xs = withNext xs emptyStream go
  where
    go x rest = withNext rest (pure x) (\y more -> go y more >>= f x)

-- | 'foldr' that starts from the last element.
foldr1 :: Monad m => (a -> a -> a) -> Stream m a -> m a
foldr1 f = foldr1M (\x -> pure . f x)

-- | The elements as a list.
toList :: Monad m => Stream m a -> m [a]
toList = foldr (:) []

-- | The number of elements.
length :: Monad m => Stream m a -> m Int
length = foldl' (\count _ -> count + 1) 0

-- | Whether there are no elements.
null :: Monad m => Stream m a -> m Bool
null xs = withNext xs (pure True) (\_ _ -> pure False)

-- | The first or the last element, which must exist.
head, last :: Monad m => Stream m a -> m a
head xs = withNext xs emptyStream (\x _ -> pure x)
last = foldl1 (\_ x -> x)

-- | The element at an index, if any.
(!?) :: Monad m => Stream m a -> Int -> m (Maybe a)
xs !? i = withNext xs (pure Nothing) (\x rest -> if i == 0 then pure (Just x) else rest !? (i - 1))

-- | The element at an index that must exist.
(!!) :: Monad m => Stream m a -> Int -> m a
xs !! i = xs !? i >>= maybe emptyStream pure

-- | The first element that passes a test with effects.
findM :: Monad m => (a -> m Bool) -> Stream m a -> m (Maybe a)
findM test = fmap (fmap snd) . search test

-- | The first index that passes a test with effects.
findIndexM :: Monad m => (a -> m Bool) -> Stream m a -> m (Maybe Int)
findIndexM test = fmap (fmap fst) . search test

-- | The first element that passes a test.
find :: Monad m => (a -> Bool) -> Stream m a -> m (Maybe a)
find test = findM (pure . test)

-- | The first index that passes a test.
findIndex :: Monad m => (a -> Bool) -> Stream m a -> m (Maybe Int)
findIndex test = findIndexM (pure . test)

-- | Whether an element occurs, or is absent.
elem, notElem :: (Monad m, Eq a) => a -> Stream m a -> m Bool
elem x = fmap isJust . find (x ==)
notElem x = fmap not . elem x

-- | Whether every element, or some element, is true.
and, or :: Monad m => Stream m Bool -> m Bool
and = fmap isNothing . find not
or = fmap isJust . find id

-- | Lexicographic order with a given order of elements.
cmpBy :: Monad m => (a -> b -> Ordering) -> Stream m a -> Stream m b -> m Ordering
cmpBy order xs ys = withNext xs (withNext ys (pure EQ) (\_ _ -> pure LT)) $ \x xs' ->
  withNext ys (pure GT) $ \y ys' -> case order x y of
    EQ -> cmpBy order xs' ys'
    different -> pure different

-- | Equality with a given test of elements.
eqBy :: Monad m => (a -> b -> Bool) -> Stream m a -> Stream m b -> m Bool
eqBy same xs = fmap (== EQ) . cmpBy (\x y -> if same x y then EQ else LT) xs
