{-# LANGUAGE LambdaCase #-}

-- | Streams that make their elements one at a time in a monad. A pipeline of them builds nothing in
-- between.
module Data.Vector.Fusion.Stream.Monadic (
  module Dictum.Vector.Stream, unfoldrM, unfoldr, generateM, generate, mapMaybeM, mapMaybe, map,
  mapM, filterM, filter, take, takeWhileM, takeWhile, zipWithM, zipWith, flatten, empty, singleton,
  fromList, fromListN, replicate, replicateM, unfoldrN, unfoldrNM, unfoldrExactN, unfoldrExactNM,
  iterateN, iterateNM, enumFromStepN, enumFromTo, enumFromThenTo, (++), cons, snoc, concatMap,
  concatMapM, trans, unbox, catMaybes, indexed, indexedR, uniq, drop, slice, tail, init, dropWhile,
  dropWhileM, prescanlM, postscanlM, scanlM, prescanlM', postscanlM', scanlM', prescanl, postscanl,
  scanl, prescanl', postscanl', scanl', scanl1M, scanl1M', scanl1, scanl1', zip, zipWithM_,
  zipWith3, zipWith3M, zip3, zipWith4, zipWith4M, zip4, zipWith5, zipWith5M, zip5, zipWith6,
  zipWith6M, zip6,
) where

import Data.List qualified as List
import Dictum.Vector.Class (Box (..))
import Dictum.Vector.Stream
import Prelude hiding ((!!), and, elem, foldl, foldl1, foldr, foldr1, head, last, length, mapM_, notElem, null, or, (++), concatMap, drop, dropWhile, enumFromThenTo, enumFromTo, filter, init, map, mapM, replicate, scanl, scanl1, tail, take, takeWhile, zip, zip3, zipWith, zipWith3)

infixr 5 ++

-- | Grows from a seed, with effects, until the action stops.
unfoldrM :: Monad m => (s -> m (Maybe (a, s))) -> s -> Stream m a
{-# INLINE unfoldrM #-}
unfoldrM f = Stream (fmap (maybe Done (uncurry Yield)) . f)

-- | Grows from a seed until the function stops.
unfoldr :: Monad m => (s -> Maybe (a, s)) -> s -> Stream m a
{-# INLINE unfoldr #-}
unfoldr f = unfoldrM (pure . f)

-- | So many elements, each from an action on its index.
generateM :: Monad m => Int -> (Int -> m a) -> Stream m a
{-# INLINE generateM #-}
generateM n f = Stream (\ !i -> if i < n then (`Yield` (i + 1)) <$> f i else pure Done) 0

-- | So many elements, each computed from its index.
generate :: Monad m => Int -> (Int -> a) -> Stream m a
{-# INLINE generate #-}
generate n f = generateM n (pure . f)

-- | Passes a state along, and at each element yields, skips or ends.
transduce :: Monad m => (t -> a -> m (Step t b)) -> t -> Stream m a -> Stream m b
{-# INLINE transduce #-}
transduce f start (Stream step first) = Stream advance (start, first)
  where
    advance (t, seed) = step seed >>= \case
      Yield x next -> f t x >>= \case
        Yield y u -> pure (Yield y (u, next))
        Skip u -> pure (Skip (u, next))
        Done -> pure Done
      Skip next -> pure (Skip (t, next))
      Done -> pure Done

-- | Replaces or drops each element, with effects.
mapMaybeM :: Monad m => (a -> m (Maybe b)) -> Stream m a -> Stream m b
{-# INLINE mapMaybeM #-}
mapMaybeM f (Stream step first) = Stream advance first
  where
    advance seed = step seed >>= \case
      Yield x next -> maybe (Skip next) (`Yield` next) <$> f x
      Skip next -> pure (Skip next)
      Done -> pure Done

-- | Replaces or drops each element.
mapMaybe :: Monad m => (a -> Maybe b) -> Stream m a -> Stream m b
{-# INLINE mapMaybe #-}
mapMaybe f = mapMaybeM (pure . f)

-- | Applies a function to every element.
map :: Monad m => (a -> b) -> Stream m a -> Stream m b
{-# INLINE map #-}
map = fmap

-- | The results of an action on each element.
mapM :: Monad m => (a -> m b) -> Stream m a -> Stream m b
{-# INLINE mapM #-}
mapM f = mapMaybeM (fmap Just . f)

-- | Keeps the elements that pass a test with effects.
filterM :: Monad m => (a -> m Bool) -> Stream m a -> Stream m a
{-# INLINE filterM #-}
filterM test = mapMaybeM (\x -> (\keep -> if keep then Just x else Nothing) <$> test x)

-- | Keeps the elements that pass a test.
filter :: Monad m => (a -> Bool) -> Stream m a -> Stream m a
{-# INLINE filter #-}
filter test = filterM (pure . test)

-- | The first so many elements.
take :: Monad m => Int -> Stream m a -> Stream m a
{-# INLINE take #-}
take n (Stream step first) = Stream advance (n, first)
  where
    advance (!left, seed)
      | left <= 0 = pure Done
      | otherwise = step seed >>= \case
          Yield x next -> pure (Yield x (left - 1, next))
          Skip next -> pure (Skip (left, next))
          Done -> pure Done

-- | 'takeWhile' with effects.
takeWhileM :: Monad m => (a -> m Bool) -> Stream m a -> Stream m a
{-# INLINE takeWhileM #-}
takeWhileM test = transduce (\_ x -> (\more -> if more then Yield x () else Done) <$> test x) ()

-- | The longest prefix that passes a test.
takeWhile :: Monad m => (a -> Bool) -> Stream m a -> Stream m a
{-# INLINE takeWhile #-}
takeWhile test = takeWhileM (pure . test)

-- | 'zipWith' with effects.
zipWithM :: Monad m => (a -> b -> m c) -> Stream m a -> Stream m b -> Stream m c
{-# INLINE zipWithM #-}
zipWithM f xs (Stream step first) = transduce pair first xs
  where
    pair seed x = step seed >>= \case
      Yield y next -> (`Yield` next) <$> f x y
      Skip next -> pair next x
      Done -> pure Done

-- | Combines elements by index, as far as the shorter goes.
zipWith :: Monad m => (a -> b -> c) -> Stream m a -> Stream m b -> Stream m c
{-# INLINE zipWith #-}
zipWith f = zipWithM (\x -> pure . f x)

-- | Grows a run of elements from each element, given its seed and the step.
flatten :: Monad m => (a -> m s) -> (s -> m (Step s b)) -> Stream m a -> Stream m b
{-# INLINE flatten #-}
flatten begin inner (Stream outer first) = Stream advance (Nothing, first)
  where
    advance (Nothing, seed) = outer seed >>= \case
      Yield x next -> (\s -> Skip (Just s, next)) <$> begin x
      Skip next -> pure (Skip (Nothing, next))
      Done -> pure Done
    advance (Just s, seed) = inner s >>= \case
      Yield y next -> pure (Yield y (Just next, seed))
      Skip next -> pure (Skip (Just next, seed))
      Done -> pure (Skip (Nothing, seed))

-- | No elements.
empty :: Monad m => Stream m a
empty = fromList []

-- | Just one element.
singleton :: Monad m => a -> Stream m a
singleton = replicate 1

-- | The elements of a list.
fromList :: Monad m => [a] -> Stream m a
fromList = unfoldr List.uncons

-- | At most so many elements of a list.
fromListN :: Monad m => Int -> [a] -> Stream m a
fromListN n = take n . fromList

-- | So many copies of an element.
replicate :: Monad m => Int -> a -> Stream m a
replicate n = generate n . const

-- | The results of running an action so many times.
replicateM :: Monad m => Int -> m a -> Stream m a
replicateM n = generateM n . const

-- | 'unfoldr' of at most so many elements.
unfoldrN :: Monad m => Int -> (s -> Maybe (a, s)) -> s -> Stream m a
unfoldrN n f = take n . unfoldr f

-- | 'unfoldrM' of at most so many elements.
unfoldrNM :: Monad m => Int -> (s -> m (Maybe (a, s))) -> s -> Stream m a
unfoldrNM n f = take n . unfoldrM f

-- | Grows exactly so many elements from a seed.
unfoldrExactN :: Monad m => Int -> (s -> (a, s)) -> s -> Stream m a
unfoldrExactN n f = unfoldrN n (Just . f)

-- | 'unfoldrExactN' with effects.
unfoldrExactNM :: Monad m => Int -> (s -> m (a, s)) -> s -> Stream m a
unfoldrExactNM n f = unfoldrNM n (fmap Just . f)

-- | The first so many results of applying a function again and again.
iterateN :: Monad m => Int -> (a -> a) -> a -> Stream m a
iterateN n f = unfoldrExactN n (\x -> (x, f x))

-- | 'iterateN' with effects.
iterateNM :: Monad m => Int -> (a -> m a) -> a -> Stream m a
iterateNM n f = unfoldrExactNM n (fmap (\x -> (x, f x))) . pure

-- | So many numbers, from the first by a step.
enumFromStepN :: (Num a, Monad m) => a -> a -> Int -> Stream m a
enumFromStepN start step n = unfoldrExactN n (\ !x -> (x, x + step)) start

-- | The elements of @[x .. y]@.
enumFromTo :: (Enum a, Monad m) => a -> a -> Stream m a
enumFromTo x y = fromList [x .. y]

-- | The elements of @[x, y .. z]@.
enumFromThenTo :: (Enum a, Monad m) => a -> a -> a -> Stream m a
enumFromThenTo x y z = fromList [x, y .. z]

-- | One stream after another.
(++) :: Monad m => Stream m a -> Stream m a -> Stream m a
xs ++ ys = concatMap id (fromList [xs, ys])

-- | Puts an element in front.
cons :: Monad m => a -> Stream m a -> Stream m a
cons x xs = singleton x ++ xs

-- | Puts an element at the end.
snoc :: Monad m => Stream m a -> a -> Stream m a
snoc xs x = xs ++ singleton x

-- | Joins the results of a function.
concatMap :: Monad m => (a -> Stream m b) -> Stream m a -> Stream m b
concatMap f = concatMapM (pure . f)

-- | 'concatMap' with effects.
concatMapM :: Monad m => (a -> m (Stream m b)) -> Stream m a -> Stream m b
concatMapM f = flatten f $ \(Stream step seed) -> step seed >>= \case
  Yield x next -> pure (Yield x (Stream step next))
  Skip next -> pure (Skip (Stream step next))
  Done -> pure Done

-- | Runs the steps in another monad.
trans :: (Monad m, Monad n) => (forall z. m z -> n z) -> Stream m a -> Stream n a
trans f (Stream step seed) = Stream (f . step) seed

-- | Takes each element out of its box.
unbox :: Monad m => Stream m (Box a) -> Stream m a
unbox = mapM (\(Box x) -> pure x)

-- | The values that are present.
catMaybes :: Monad m => Stream m (Maybe a) -> Stream m a
catMaybes = mapMaybe id

-- | Each element with its index.
indexed :: Monad m => Stream m a -> Stream m (Int, a)
indexed = transduce (\ !i x -> pure (Yield (i, x) (i + 1))) 0

-- | Each element with an index that counts down from below a number.
indexedR :: Monad m => Int -> Stream m a -> Stream m (Int, a)
indexedR = transduce (\ !i x -> pure (Yield (i - 1, x) (i - 1)))

-- | Drops each element that equals the one before.
uniq :: (Eq a, Monad m) => Stream m a -> Stream m a
uniq = transduce (\old x -> pure (if old == Just x then Skip old else Yield x (Just x))) Nothing

-- | All but the first so many elements.
drop :: Monad m => Int -> Stream m a -> Stream m a
drop = transduce (\left x -> pure (if left > 0 then Skip (left - 1) else Yield x left))

-- | The part from an offset, for a count.
slice :: Monad m => Int -> Int -> Stream m a -> Stream m a
slice offset count = take count . drop offset

-- | All but the first element, or all but the last.
tail, init :: Monad m => Stream m a -> Stream m a
tail = drop 1
init = transduce (\old x -> pure (maybe Skip Yield old (Just x))) Nothing

-- | What 'takeWhile' leaves.
dropWhile :: Monad m => (a -> Bool) -> Stream m a -> Stream m a
dropWhile test = dropWhileM (pure . test)

-- | 'dropWhile' with effects.
dropWhileM :: Monad m => (a -> m Bool) -> Stream m a -> Stream m a
dropWhileM test = transduce step True
  where
    step dropping x = do
      still <- if dropping then test x else pure False
      pure (if still then Skip True else Yield x False)

-- | The results of a left fold with effects: before each element, after each, or all of them.
prescanlM, postscanlM, scanlM :: Monad m => (b -> a -> m b) -> b -> Stream m a -> Stream m b
prescanlM f = transduce (\z x -> Yield z <$> f z x)
postscanlM f = transduce (\z x -> (\y -> Yield y y) <$> f z x)
scanlM f z = cons z . postscanlM f z

-- | The strict forms of 'prescanlM', 'postscanlM' and 'scanlM'.
prescanlM', postscanlM', scanlM' :: Monad m => (b -> a -> m b) -> b -> Stream m a -> Stream m b
prescanlM' f !z = prescanlM (strictly f) z
postscanlM' f !z = postscanlM (strictly f) z
scanlM' f !z = scanlM (strictly f) z

strictly :: Monad m => (b -> a -> m b) -> b -> a -> m b
strictly f z x = f z x >>= (pure $!)

-- | The results of a left fold: before each element, after each, or all of them.
prescanl, postscanl, scanl :: Monad m => (b -> a -> b) -> b -> Stream m a -> Stream m b
prescanl f = prescanlM (\z -> pure . f z)
postscanl f = postscanlM (\z -> pure . f z)
scanl f = scanlM (\z -> pure . f z)

-- | The strict forms of 'prescanl', 'postscanl' and 'scanl'.
prescanl', postscanl', scanl' :: Monad m => (b -> a -> b) -> b -> Stream m a -> Stream m b
prescanl' f = prescanlM' (\z -> pure . f z)
postscanl' f = postscanlM' (\z -> pure . f z)
scanl' f = scanlM' (\z -> pure . f z)

-- | 'scanlM' that starts from the first element, lazily or strictly.
scanl1M, scanl1M' :: Monad m => (a -> a -> m a) -> Stream m a -> Stream m a
scanl1M f = transduce (\old x -> (\y -> Yield y (Just y)) <$> maybe (pure x) (`f` x) old) Nothing
scanl1M' = scanl1M . strictly

-- | 'scanl' that starts from the first element, lazily or strictly.
scanl1, scanl1' :: Monad m => (a -> a -> a) -> Stream m a -> Stream m a
scanl1 f = scanl1M (\z -> pure . f z)
scanl1' f = scanl1M' (\z -> pure . f z)

-- | Pairs elements by index.
zip :: Monad m => Stream m a -> Stream m b -> Stream m (a, b)
zip = zipWith (,)

-- | 'zipWithM' without the results.
zipWithM_ :: Monad m => (a -> b -> m c) -> Stream m a -> Stream m b -> m ()
zipWithM_ f xs = mapM_ id . zipWith f xs

-- | 'zipWith' for three.
zipWith3 :: Monad m => (a -> b -> c -> r) -> Stream m a -> Stream m b -> Stream m c -> Stream m r
zipWith3 f s1 s2 = zipWith ($) (zipWith f s1 s2)

-- | 'zipWithM' for three.
zipWith3M :: Monad m => (a -> b -> c -> m r) -> Stream m a -> Stream m b -> Stream m c -> Stream m r
zipWith3M f s1 s2 = zipWithM ($) (zipWith f s1 s2)

-- | 'zip' for three.
zip3 :: Monad m => Stream m a -> Stream m b -> Stream m c -> Stream m (a, b, c)
zip3 = zipWith3 (,,)

-- | 'zipWith' for four.
zipWith4 ::
  Monad m => (a -> b -> c -> d -> r) -> Stream m a -> Stream m b -> Stream m c -> Stream m d ->
  Stream m r
zipWith4 f s1 s2 s3 = zipWith ($) (zipWith3 f s1 s2 s3)

-- | 'zipWithM' for four.
zipWith4M ::
  Monad m => (a -> b -> c -> d -> m r) -> Stream m a -> Stream m b -> Stream m c -> Stream m d ->
  Stream m r
zipWith4M f s1 s2 s3 = zipWithM ($) (zipWith3 f s1 s2 s3)

-- | 'zip' for four.
zip4 :: Monad m => Stream m a -> Stream m b -> Stream m c -> Stream m d -> Stream m (a, b, c, d)
zip4 = zipWith4 (,,,)

-- | 'zipWith' for five.
zipWith5 ::
  Monad m => (a -> b -> c -> d -> e -> r) -> Stream m a -> Stream m b -> Stream m c -> Stream m d ->
  Stream m e -> Stream m r
zipWith5 f s1 s2 s3 s4 = zipWith ($) (zipWith4 f s1 s2 s3 s4)

-- | 'zipWithM' for five.
zipWith5M ::
  Monad m => (a -> b -> c -> d -> e -> m r) -> Stream m a -> Stream m b -> Stream m c ->
  Stream m d -> Stream m e -> Stream m r
zipWith5M f s1 s2 s3 s4 = zipWithM ($) (zipWith4 f s1 s2 s3 s4)

-- | 'zip' for five.
zip5 ::
  Monad m => Stream m a -> Stream m b -> Stream m c -> Stream m d -> Stream m e ->
  Stream m (a, b, c, d, e)
zip5 = zipWith5 (,,,,)

-- | 'zipWith' for six.
zipWith6 ::
  Monad m => (a -> b -> c -> d -> e -> f -> r) -> Stream m a -> Stream m b -> Stream m c ->
  Stream m d -> Stream m e -> Stream m f -> Stream m r
zipWith6 f s1 s2 s3 s4 s5 = zipWith ($) (zipWith5 f s1 s2 s3 s4 s5)

-- | 'zipWithM' for six.
zipWith6M ::
  Monad m => (a -> b -> c -> d -> e -> f -> m r) -> Stream m a -> Stream m b -> Stream m c ->
  Stream m d -> Stream m e -> Stream m f -> Stream m r
zipWith6M f s1 s2 s3 s4 s5 = zipWithM ($) (zipWith5 f s1 s2 s3 s4 s5)

-- | 'zip' for six.
zip6 ::
  Monad m => Stream m a -> Stream m b -> Stream m c -> Stream m d -> Stream m e -> Stream m f ->
  Stream m (a, b, c, d, e, f)
zip6 = zipWith6 (,,,,,)
