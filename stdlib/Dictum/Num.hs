{-# LANGUAGE NoImplicitPrelude #-}

-- | The class of numbers, and its instances for whole numbers.
module Dictum.Num (Num (..), subtract) where

import Dictum.Base
import Dictum.Classes
import Dictum.Integer
import Dictum.Primitive
import Dictum.Types

infixl 7 *
infixl 6 +, -

-- | Types with addition and multiplication, whose values a whole-number literal can stand for.
class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  -- | Private to the library: see Note [Conversions without rules] in "Dictum.Real".
  fromMachineWord :: Word -> a
  a - b = a + negate b
  negate a = fromInteger (Small 0) - a
  fromMachineWord word = fromInteger (wordToInteger word)
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

-- | @subtract a b@ is @b - a@.
subtract :: Num a => a -> a -> a
subtract a b = b - a
{-# INLINE subtract #-}

instance Num Int where
  (+) = plusInt
  (-) = minusInt
  (*) = timesInt
  negate n = minusInt 0 n
  abs n = if n < (0 :: Int) then minusInt 0 n else n
  signum n = signOfInteger (Small n)
  fromInteger = integerToInt
  fromMachineWord = retype

instance Num Word where
  a + b = retype (plusInt (retype a) (retype b))
  a - b = retype (minusInt (retype a) (retype b))
  a * b = retype (timesInt (retype a) (retype b))
  negate n = retype (minusInt 0 (retype n))
  abs n = n
  signum n = min n (1 :: Word)
  fromInteger n = retype (integerToInt n)
  fromMachineWord word = word

instance Num Integer where
  (+) = plusInteger
  (-) = minusInteger
  (*) = timesInteger
  negate = negateInteger
  abs = absInteger
  signum n = Small (signOfInteger n)
  fromInteger n = n

instance Num Natural where
  Natural a + Natural b = Natural (plusInteger a b)
  Natural a - Natural b = natural (minusInteger a b)
  Natural a * Natural b = Natural (timesInteger a b)
  negate (Natural n) = natural (negateInteger n)
  abs n = n
  signum (Natural n) = Natural (Small (signOfInteger n))
  fromInteger = natural

natural :: Integer -> Natural
natural n = if n < Small 0 then underflow else Natural n
