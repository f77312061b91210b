{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE DefaultSignatures #-}

-- | Numbering the values of a type, so that one can be drawn by its number.
module Dictum.Random.Finite (Finite (..), FiniteRep (..)) where

import Data.Int
import Data.Kind (Type)
import Data.Word
import GHC.Generics

-- | Types with finitely many values. An instance needs only 'Generic'.
class Finite a where
  -- | How many values there are.
  cardinality :: Integer
  default cardinality :: FiniteRep (Rep a) => Integer
  cardinality = count @(Rep a)
  -- | The value with a number, from zero.
  numbered :: Integer -> a
  default numbered :: (Generic a, FiniteRep (Rep a)) => Integer -> a
  numbered = to . select

-- | 'Finite' for a representation.
class FiniteRep (f :: Type -> Type) where
  count :: Integer
  select :: Integer -> f p

instance FiniteRep U1 where
  count = 1
  select _ = U1

instance Finite a => FiniteRep (K1 i a) where
  count = cardinality @a
  select = K1 . numbered

instance FiniteRep f => FiniteRep (M1 i c f) where
  count = count @f
  select = M1 . select

instance (FiniteRep f, FiniteRep g) => FiniteRep (f :+: g) where
  count = count @f + count @g
  select n = if n < count @f then L1 (select n) else R1 (select (n - count @f))

instance (FiniteRep f, FiniteRep g) => FiniteRep (f :*: g) where
  count = count @f * count @g
  select n = select (n `quot` count @g) :*: select (n `rem` count @g)

instance Finite ()
instance Finite Bool
instance Finite Ordering
instance Finite a => Finite (Maybe a)
instance (Finite a, Finite b) => Finite (Either a b)
instance (Finite a, Finite b) => Finite (a, b)
instance (Finite a, Finite b, Finite c) => Finite (a, b, c)
instance Finite Char where { cardinality = 0x110000; numbered = toEnum . fromInteger }
instance Finite Int8 where { cardinality = 2 ^ 8; numbered = fromInteger }
instance Finite Int16 where { cardinality = 2 ^ 16; numbered = fromInteger }
instance Finite Int32 where { cardinality = 2 ^ 32; numbered = fromInteger }
instance Finite Int64 where { cardinality = 2 ^ 64; numbered = fromInteger }
instance Finite Int where { cardinality = 2 ^ 64; numbered = fromInteger }
instance Finite Word8 where { cardinality = 2 ^ 8; numbered = fromInteger }
instance Finite Word16 where { cardinality = 2 ^ 16; numbered = fromInteger }
instance Finite Word32 where { cardinality = 2 ^ 32; numbered = fromInteger }
instance Finite Word64 where { cardinality = 2 ^ 64; numbered = fromInteger }
instance Finite Word where { cardinality = 2 ^ 64; numbered = fromInteger }
