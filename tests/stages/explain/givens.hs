-- RUN: explain FILE 'Key a => Same ([a], [a])'
-- RUN: explain FILE '(forall b. Same b => Same (f b)) => Same (f Int)'
-- RUN: explain FILE 'Same (Fix Maybe)'
-- RUN: explain FILE 'Same (Element [Int])'
-- RUN: explain FILE '(Element [Int] ~ Int, KnownNat (1 + 2))'
{-# LANGUAGE DataKinds, QuantifiedConstraints, TypeFamilies, UndecidableInstances #-}
module Givens where

import GHC.TypeLits

class Same a
class Same a => Key a

newtype Fix f = Fix (f (Fix f))
type family Element c where Element [a] = a

instance Same Int
instance Same a => Same [a]
instance Same a => Same (Maybe a)
instance (Same a, Same b) => Same (a, b)
instance Same (f (Fix f)) => Same (Fix f)
