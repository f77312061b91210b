-- | Types whose ranges can index an array.
module Dictum.Ix (Ix (..), indexError, hopelessIndexError, innerIndex) where

import Dictum.Primitive
import Dictum.Types (Natural)

-- | Types where the values between two bounds can be numbered from 0.
class Ord a => Ix a where
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  index bounds i = if inRange bounds i then unsafeIndex bounds i else hopelessIndexError
  unsafeIndex bounds i = index bounds i
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  {-# INLINE index #-}
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

-- | The error for an index out of bounds, given the name of its type.
indexError :: Show a => (a, a) -> a -> String -> b
indexError bounds i name = outOfRange show bounds i name

outOfRange :: (a -> String) -> (a, a) -> a -> String -> b
outOfRange display (low, high) i name = errorWithoutStackTrace $
  "Ix{" ++ name ++ "}.index: Index (" ++ display i ++ ") out of range ((" ++ display low ++ ","
    ++ display high ++ "))"
{-# NOINLINE outOfRange #-}

-- | The error for an index out of bounds that cannot be shown.
hopelessIndexError :: Int
hopelessIndexError = errorWithoutStackTrace "Error in array index"

-- | For derived instances: extends the index of the earlier fields by one more field.
innerIndex :: Ix a => Int -> (a, a) -> a -> Int
innerIndex outer bounds i = outer * unsafeRangeSize bounds + unsafeIndex bounds i
{-# INLINE innerIndex #-}

checkedIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
checkedIndex name bounds i =
  if inRange bounds i then unsafeIndex bounds i else indexError bounds i name
{-# INLINE checkedIndex #-}

between :: Ord a => (a, a) -> a -> Bool
between (low, high) i = low <= i && i <= high
{-# INLINE between #-}

instance Ix Int where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = i - low
  index = checkedIndex "Int"
  inRange = between
  {-# INLINE range #-}

instance Ix Word where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = retype (i - low)
  inRange = between

instance Ix Integer where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromInteger (i - low)
  index = checkedIndex "Integer"
  inRange = between

instance Ix Natural where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromIntegral (i - low)
  index = checkedIndex "Natural"
  inRange = between

instance Ix Char where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromEnum i - fromEnum low
  index = checkedIndex "Char"
  inRange = between

instance Ix Bool where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromEnum i - fromEnum low
  index = checkedIndex "Bool"
  inRange = between

instance Ix Ordering where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromEnum i - fromEnum low
  index = checkedIndex "Ordering"
  inRange = between

instance Ix () where
  range _ = [()]
  unsafeIndex _ _ = 0
  inRange _ _ = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((a0, b0), (a1, b1)) = [(a, b) | a <- range (a0, a1), b <- range (b0, b1)]
  unsafeIndex ((a0, b0), (a1, b1)) (a, b) =
    unsafeIndex (a0, a1) a * unsafeRangeSize (b0, b1) + unsafeIndex (b0, b1) b
  inRange ((a0, b0), (a1, b1)) (a, b) = inRange (a0, a1) a && inRange (b0, b1) b
  {-# INLINE range #-}
  {-# INLINE unsafeIndex #-}
  {-# INLINE inRange #-}

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((a0, b0, c0), (a1, b1, c1)) =
    [(a, b, c) | a <- range (a0, a1), b <- range (b0, b1), c <- range (c0, c1)]
  unsafeIndex ((a0, b0, c0), (a1, b1, c1)) (a, b, c) =
    unsafeIndex (((a0, b0), c0), ((a1, b1), c1)) ((a, b), c)
  inRange ((a0, b0, c0), (a1, b1, c1)) (a, b, c) =
    inRange (((a0, b0), c0), ((a1, b1), c1)) ((a, b), c)

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range bounds = [(a, b, c, d) | ((a, b, c), d) <- range (both splitFour bounds)]
  unsafeIndex bounds i = unsafeIndex (both splitFour bounds) (splitFour i)
  inRange bounds i = inRange (both splitFour bounds) (splitFour i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range bounds = [(a, b, c, d, e) | ((a, b, c), (d, e)) <- range (both splitFive bounds)]
  unsafeIndex bounds i = unsafeIndex (both splitFive bounds) (splitFive i)
  inRange bounds i = inRange (both splitFive bounds) (splitFive i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range bounds = [(a, b, c, d, e, f) | ((a, b, c), (d, e, f)) <- range (both splitSix bounds)]
  unsafeIndex bounds i = unsafeIndex (both splitSix bounds) (splitSix i)
  inRange bounds i = inRange (both splitSix bounds) (splitSix i)

both :: (a -> b) -> (a, a) -> (b, b)
both f (low, high) = (f low, f high)

splitFour :: (a, b, c, d) -> ((a, b, c), d)
splitFour (a, b, c, d) = ((a, b, c), d)

splitFive :: (a, b, c, d, e) -> ((a, b, c), (d, e))
splitFive (a, b, c, d, e) = ((a, b, c), (d, e))

splitSix :: (a, b, c, d, e, f) -> ((a, b, c), (d, e, f))
splitSix (a, b, c, d, e, f) = ((a, b, c), (d, e, f))
