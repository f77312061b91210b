{-# LANGUAGE NoImplicitPrelude #-}

-- | Bounded and sequentially ordered types. Ranges are good producers: see Note [List fusion] in
-- "Dictum.Base".
module Dictum.Enum
  ( Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen, chr
  , wordsFromTo, wordsFromThenTo, showSignedInt
  , checkedTag, nextTag, previousTag
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Integer
import Dictum.Num
import Dictum.Primitive
import Dictum.Types

-- | Types with a least and a greatest value.
class Bounded a where
  minBound, maxBound :: a

-- | Types whose values follow each other, as in the range @[a, b .. c]@.
class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = toEnums (intsFromTo (fromEnum x) maxBound)
  enumFromThen x y = toEnums (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x y = toEnums (intsFromTo (fromEnum x) (fromEnum y))
  enumFromThenTo x y z = toEnums (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum z))
  {-# MINIMAL toEnum, fromEnum #-}

-- The defaults are copied into every instance, so they call these two rather than fuse.
toEnums :: Enum a => [Int] -> [a]
toEnums numbers = map toEnum numbers
{-# NOINLINE toEnums #-}

intsFromTo :: Int -> Int -> [Int]
intsFromTo first limit = wordsFromTo first limit
{-# NOINLINE intsFromTo #-}

-- | An 'enumFrom' that stops at the last value.
boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = toEnums (intsFromTo (fromEnum x) (fromEnum (maxBound `asTypeOf` x)))

-- | An 'enumFromThen' that stops at the first or last value.
boundedEnumFromThen :: (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = toEnums (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum limit))
  where limit = (if fromEnum y >= fromEnum x then maxBound else minBound) `asTypeOf` x

-- | 'enumFromTo' for any type that is a machine word. It never steps past the limit.
wordsFromTo :: forall a. Ord a => a -> a -> [a]
wordsFromTo first limit = build (\cons nil ->
  let go !x = cons x (if equalWords x limit then nil else go (retype (plusInt (retype x) 1) :: a))
   in if first > limit then nil else go first)
{-# INLINE wordsFromTo #-}

-- | 'enumFromThenTo' for any type that is a machine word. It counts down the distance that is left,
-- which cannot overflow.
wordsFromThenTo :: forall a. Ord a => a -> a -> a -> [a]
wordsFromThenTo first second limit = build (\cons nil ->
  let !rising = second >= first
      !step = distance first second
      !stride = if rising then step else negate step
      go !x !left = cons x $
        if lessUnsigned left stride then nil else go (retype (retype x + step) :: a) (left - stride)
   in if (if rising then first > limit else first < limit)
        then nil
        else go first (if rising then distance first limit else distance limit first))
  where
    distance :: a -> a -> Int
    distance from to = minusInt (retype to) (retype from)
{-# INLINE wordsFromThenTo #-}

-- | The character with a code point.
chr :: Int -> Char
chr n = if atMostUnsigned n 0x10FFFF then unsafeChr n else badCodePoint n
{-# INLINE chr #-}

badCodePoint :: Int -> a
badCodePoint n = errorWithoutStackTrace ("Prelude.chr: bad argument: " ++ showSignedInt 9 n "")
{-# NOINLINE badCodePoint #-}

-- | @showsPrec@ for 'Int', for the messages of modules that come before that class.
foreign import prim "Dictum.Show.showsInt" showSignedInt :: Int -> Int -> String -> String

-- | 'toEnum', 'succ' and 'pred' on the tags of a derived instance. Each takes the type's name and
-- its last tag.
checkedTag, nextTag, previousTag :: String -> Int -> Int -> Int
checkedTag name final tag = if tag >= 0 && tag <= final then tag else badTag name final tag
nextTag name final tag = if tag < final then tag + 1 else pastTheEnd "succ" "last" name
previousTag name _ tag = if tag > 0 then tag - 1 else pastTheEnd "pred" "first" name
{-# INLINE checkedTag #-}
{-# INLINE nextTag #-}
{-# INLINE previousTag #-}

badTag :: String -> Int -> Int -> a
badTag name final tag = errorWithoutStackTrace $
  "toEnum{" ++ name ++ "}: tag (" ++ showSignedInt 0 tag ") is outside of enumeration's range (0,"
    ++ showSignedInt 0 final ")"
{-# NOINLINE badTag #-}

pastTheEnd :: String -> String -> String -> a
pastTheEnd method end name = errorWithoutStackTrace $
  method ++ "{" ++ name ++ "}: tried to take `" ++ method ++ "' of " ++ end ++ " tag in enumeration"
{-# NOINLINE pastTheEnd #-}

badArgument :: String -> a
badArgument function = errorWithoutStackTrace ("Prelude.Enum." ++ function ++ ": bad argument")
{-# NOINLINE badArgument #-}

instance Bounded Int where
  minBound = shiftLeftInt 1 63
  maxBound = 0x7FFFFFFFFFFFFFFF

instance Enum Int where
  succ n
    | n == maxBound =
        errorWithoutStackTrace "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == minBound =
        errorWithoutStackTrace "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom x = wordsFromTo x maxBound
  enumFromTo x y = wordsFromTo x y
  enumFromThen x y = wordsFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromThenTo x y z = wordsFromThenTo x y z
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThen #-}
  {-# INLINE enumFromThenTo #-}

instance Bounded Word where
  minBound = 0
  maxBound = retype (minusInt 0 1)

instance Enum Word where
  succ n
    | n == maxBound = errorWithoutStackTrace "Enum.succ{Word}: tried to take `succ' of maxBound"
    | otherwise = n + 1
  pred n
    | n == 0 = errorWithoutStackTrace "Enum.pred{Word}: tried to take `pred' of minBound"
    | otherwise = n - 1
  toEnum n = if n < 0 then badArgument "Word.toEnum" else retype n
  fromEnum n = if retype n < (0 :: Int) then badArgument "Word.fromEnum" else retype n
  enumFrom x = wordsFromTo x maxBound
  enumFromTo x y = wordsFromTo x y
  enumFromThen x y = wordsFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromThenTo x y z = wordsFromThenTo x y z
  {-# INLINE enumFromTo #-}

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then badArgument "Char.succ" else unsafeChr (ord c + 1)
  pred c = if c == minBound then badArgument "Char.pred" else unsafeChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom x = wordsFromTo x maxBound
  enumFromTo x y = wordsFromTo x y
  enumFromThen x y = wordsFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromThenTo x y z = wordsFromThenTo x y z
  {-# INLINE enumFromTo #-}

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum n = Small n
  fromEnum = integerToInt
  enumFrom x = integersBy x 1
  enumFromThen x y = integersBy x (y - x)
  enumFromTo first limit = build (\cons nil ->
    let go x = if x > limit then nil else cons x (go (x + 1)) in go first)
  enumFromThenTo first second limit = build (\cons nil ->
    let !step = second - first
        !beyond = if step >= 0 then GT else LT
        go x = if compare x limit == beyond then nil else cons x (go (x + step))
     in go first)
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromThen #-}
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

integersBy :: Integer -> Integer -> [Integer]
integersBy first step = build (\cons _ -> let go !x = cons x (go (x + step)) in go first)
{-# INLINE integersBy #-}

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n
    | n < 0 = errorWithoutStackTrace "toEnum: unexpected negative Int"
    | otherwise = Natural (Small n)
  fromEnum (Natural (Small n)) = n
  fromEnum _ = errorWithoutStackTrace "fromEnum: out of Int range"
  enumFrom (Natural x) = map Natural (enumFrom x)
  enumFromThen (Natural x) (Natural y) =
    map Natural (if y >= x then enumFromThen x y else enumFromThenTo x y 0)
  enumFromTo (Natural x) (Natural y) = map Natural (enumFromTo x y)
  enumFromThenTo (Natural x) (Natural y) (Natural z) = map Natural (enumFromThenTo x y z)

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Enum () where
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  toEnum n = if n == 0 then () else badArgument "().toEnum"
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Enum Bool where
  succ b = if b then badArgument "Bool.succ" else True
  pred b = if b then False else badArgument "Bool.pred"
  toEnum n = if atMostUnsigned n 1 then n == 1 else badArgument "Bool.toEnum"
  fromEnum b = if b then 1 else 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Enum Ordering where
  succ o = if o == GT then badArgument "Ordering.succ" else toEnum (fromEnum o + 1)
  pred o = if o == LT then badArgument "Ordering.pred" else toEnum (fromEnum o - 1)
  toEnum n = if atMostUnsigned n 2 then fromConstructorTag n else badArgument "Ordering.toEnum"
  fromEnum = constructorTag
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
