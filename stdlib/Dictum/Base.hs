{-# LANGUAGE NoImplicitPrelude #-}

-- | The functions that everything else is written with, and that generated code calls.
module Dictum.Base
  ( -- * Functions
    id, const, (.), flip, ($), ($!), seq, coerce, until, asTypeOf, otherwise
    -- * Pairs and alternatives
  , fst, snd, curry, uncurry, maybe, either
    -- * Failure
  , error, errorWithoutStackTrace, undefined, divideByZero, overflow, underflow
    -- * Lists
  , foldr, build, oneShot, map, (++), zip, zipWith
    -- * Strings
  , IsString (..), ord, unsafeChr, unpackString, unpackAppend, equalStrings, decodeUtf8Onto
  ) where

import Dictum.Classes
import Dictum.Primitive
import Dictum.Types

infixr 9 .
infixr 5 ++
infixr 0 $, $!, `seq`

-- | Its argument.
id :: a -> a
id x = x

-- | Its first argument.
const :: a -> b -> a
const x _ = x

-- | One function after another, right to left.
(.) :: (b -> c) -> (a -> b) -> a -> c
f . g = \x -> f (g x)
{-# INLINE (.) #-}

-- | A function with its two arguments swapped.
flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

-- | Application, with the lowest precedence.
($) :: (a -> b) -> a -> b
f $ x = f x
{-# INLINE ($) #-}

-- | Application that evaluates the argument first.
($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x
{-# INLINE ($!) #-}

-- | The second argument, once the first is evaluated.
foreign import prim "seq" seq :: a -> b -> b

-- | The same value at a type that differs only by newtypes.
foreign import prim "coerce" coerce :: Coercible a b => a -> b

-- | Applies a function until a condition holds.
until :: (a -> Bool) -> (a -> a) -> a -> a
until done step = go
  where go x = if done x then x else go (step x)

-- | The first argument, at the type of the second.
asTypeOf :: a -> a -> a
asTypeOf = const

-- | 'True', for the last guard.
otherwise :: Bool
otherwise = True

-- | The first of a pair.
fst :: (a, b) -> a
fst (x, _) = x

-- | The second of a pair.
snd :: (a, b) -> b
snd (_, y) = y

-- | A function on pairs as a function of two arguments.
curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

-- | A function of two arguments as a function on pairs.
uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

-- | A default for 'Nothing', or a function of what is in the 'Just'.
maybe :: b -> (a -> b) -> Maybe a -> b
maybe nothing _ Nothing = nothing
maybe _ just (Just x) = just x

-- | One function for 'Left' and one for 'Right'.
either :: (a -> c) -> (b -> c) -> Either a b -> c
either left _ (Left x) = left x
either _ right (Right y) = right y

-- | Stops with a message and the place of the call.
error :: HasCallStack => String -> a
error message = raise (errorCall message callStack)
{-# NOINLINE error #-}

-- | Stops with a message alone.
errorWithoutStackTrace :: String -> a
errorWithoutStackTrace message = raise (errorCall message EmptyCallStack)
{-# NOINLINE errorWithoutStackTrace #-}

-- | Stops if it is ever evaluated.
undefined :: HasCallStack => a
undefined = raise (errorCall "Prelude.undefined" callStack)
{-# NOINLINE undefined #-}

-- | Throws @DivideByZero@.
divideByZero :: a
divideByZero = raise divideByZeroException

-- | Throws @Overflow@.
overflow :: a
overflow = raise overflowException

-- | Throws @Underflow@.
underflow :: a
underflow = raise underflowException

foreign import prim "Dictum.Exception.errorCall" errorCall :: String -> CallStack -> Raised
foreign import prim "Dictum.Exception.divideByZeroException" divideByZeroException :: Raised
foreign import prim "Dictum.Exception.overflowException" overflowException :: Raised
foreign import prim "Dictum.Exception.underflowException" underflowException :: Raised

-- Note [List fusion]
--
-- The optimiser rewrites @foldr k z (build g)@ to @g k z@, so no list is made between a producer
-- written with 'build' and a consumer written with 'foldr'. Both are marked INLINE, so that they
-- meet. What does not fuse becomes a loop of its own, with the function argument inlined into it.

-- | Replaces each @(:)@ by a function and the @[]@ by a value. See Note [List fusion].
foldr :: (a -> b -> b) -> b -> [a] -> b
foldr cons nil list = go list
  where
    go [] = nil
    go (x : xs) = cons x (go xs)
{-# INLINE foldr #-}

-- | A list from its own fold. See Note [List fusion].
build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []
{-# INLINE build #-}

-- | Promises that a function is called at most once, so that work may move into it. This is how a
-- 'foldr' that passes an accumulator becomes a plain loop.
oneShot :: (a -> b) -> a -> b
oneShot f = f

-- | Applies a function to each element.
map :: (a -> b) -> [a] -> [b]
map f xs = build (\cons nil -> foldr (\x rest -> cons (f x) rest) nil xs)
{-# INLINE map #-}

-- | One list after another.
(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

-- | Pairs of elements at the same place, as far as the shorter list goes.
zip :: [a] -> [b] -> [(a, b)]
zip xs ys = zipWith (,) xs ys
{-# INLINE zip #-}

-- | Combines elements at the same place, as far as the shorter list goes.
zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f left right = build (\cons nil ->
  let step x next = oneShot (\others -> case others of
        [] -> nil
        y : ys -> cons (f x y) (next ys))
   in foldr step (const nil) left right)
{-# INLINE zipWith #-}

-- | Types that a string literal can have under @OverloadedStrings@.
class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text

-- | A character's code point.
ord :: Char -> Int
ord = retype

-- | The character with a code point, which is not checked.
unsafeChr :: Int -> Char
unsafeChr = retype

-- | The characters of a string literal, decoded a stretch at a time as they are needed.
unpackString :: Bytes -> String
unpackString bytes = unpackAppend bytes []
{-# NOINLINE unpackString #-}

-- | The characters of a string literal, in front of a string.
unpackAppend :: Bytes -> String -> String
unpackAppend bytes rest = from 0
  where
    from :: Int -> String
    from start
      | byteCount bytes <= limit = decodeUtf8Onto bytes start (byteCount bytes) rest
      | otherwise = let !end = boundary limit in decodeUtf8Onto bytes start end (from end)
      where limit = plusInt start 256
    boundary :: Int -> Int
    boundary i = if isContinuation (byteAt bytes i) then boundary (minusInt i 1) else i
{-# NOINLINE unpackAppend #-}

-- | Decodes the well-formed UTF-8 between two offsets in front of a string. It works backwards, so
-- that it makes no thunks.
decodeUtf8Onto :: Bytes -> Int -> Int -> String -> String
decodeUtf8Onto !bytes !start = character
  where
    character :: Int -> String -> String
    character end rest
      | end <= start = rest
      | byte < (0x80 :: Int) = let !c = unsafeChr byte in character i (c : rest)
      | otherwise = longer (minusInt i 1) (andInt byte 0x3F) 6 0x1F rest
      where
        i = minusInt end 1
        byte = byteAt bytes i
    longer :: Int -> Int -> Int -> Int -> String -> String
    longer !i !low !width !leadMask rest
      | isContinuation byte =
          longer (minusInt i 1) (above 0x3F) (plusInt width 6) (shiftRightInt leadMask 1) rest
      | otherwise = let !c = unsafeChr (above leadMask) in character i (c : rest)
      where
        byte = byteAt bytes i
        above :: Int -> Int
        above mask = orInt low (shiftLeftInt (andInt byte mask) width)

isContinuation :: Int -> Bool
isContinuation byte = andInt byte 0xC0 == (0x80 :: Int)

-- | Equality of strings, for string patterns.
equalStrings :: String -> String -> Bool
equalStrings [] [] = True
equalStrings (x : xs) (y : ys) = x == y && equalStrings xs ys
equalStrings _ _ = False
