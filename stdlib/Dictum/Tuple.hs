{-# LANGUAGE NoImplicitPrelude #-}

-- | The instances of tuples, up to the fifteen components that the Haskell report asks for.
-- "Dictum.Classes" has equality and order up to seven, and larger tuples compare in parts.
module Dictum.Tuple () where

import Dictum.Base
import Dictum.Classes
import Dictum.Enum
import Dictum.Monad
import Dictum.Read
import Dictum.Read.Parser
import Dictum.Show

showTuple :: [ShowS] -> ShowS
showTuple components rest = '(' : go components
  where
    go [] = ')' : rest
    go [final] = final (go [])
    go (component : others) = component (',' : go others)
{-# NOINLINE showTuple #-}

readTuple :: ReadPrec a -> ReadPrec a
readTuple components = parens (paren components)

-- Starts a tuple with its first component.
first :: Read a => (a -> b) -> ReadPrec b
first construct = fmap construct readPrec
{-# NOINLINE first #-}

-- Adds the next component.
next :: Read a => ReadPrec (a -> b) -> ReadPrec b
next soFar = soFar <*> (expectCharP ',' >> readPrec)
{-# NOINLINE next #-}

instance (Bounded a, Bounded b) => Bounded (a, b) where
  minBound = (minBound, minBound)
  maxBound = (maxBound, maxBound)

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple [shows a, shows b]

instance (Read a, Read b) => Read (a, b) where
  readPrec = readTuple $ next $ first (,)

instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c) where
  minBound = (minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple [shows a, shows b, shows c]

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = readTuple $ next $ next $ first (,,)

instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d) where
  minBound = (minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple [shows a, shows b, shows c, shows d]

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = readTuple $ next $ next $ next $ first (,,,)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e) where
  minBound = (minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple [shows a, shows b, shows c, shows d, shows e]

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = readTuple $ next $ next $ next $ next $ first (,,,,)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f)
  => Bounded (a, b, c, d, e, f) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f]

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = readTuple $ next $ next $ next $ next $ next $ first (,,,,,)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g)
  => Bounded (a, b, c, d, e, f, g) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g)
  => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g)
  => Read (a, b, c, d, e, f, g) where
  readPrec = readTuple $ next $ next $ next $ next $ next $ next $ first (,,,,,,)

parts8 :: (a, b, c, d, e, f, g, h)
  -> ((a, b, c, d, e), (f, g, h))
parts8 (a, b, c, d, e, f, g, h) =
  ((a, b, c, d, e), (f, g, h))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h) where
  x == y = parts8 x == parts8 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h)
  => Ord (a, b, c, d, e, f, g, h) where
  compare x y = compare (parts8 x) (parts8 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h)
  => Bounded (a, b, c, d, e, f, g, h) where
  minBound = (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound = (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h)
  => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h)
  => Read (a, b, c, d, e, f, g, h) where
  readPrec = readTuple $ next $ next $ next $ next $ next $ next $ next $ first (,,,,,,,)

parts9 :: (a, b, c, d, e, f, g, h, i)
  -> ((a, b, c, d, e), (f, g, h, i))
parts9 (a, b, c, d, e, f, g, h, i) =
  ((a, b, c, d, e), (f, g, h, i))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i)
  => Eq (a, b, c, d, e, f, g, h, i) where
  x == y = parts9 x == parts9 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i)
  => Ord (a, b, c, d, e, f, g, h, i) where
  compare x y = compare (parts9 x) (parts9 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i)
  => Bounded (a, b, c, d, e, f, g, h, i) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
  => Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i)
  => Read (a, b, c, d, e, f, g, h, i) where
  readPrec = readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ first (,,,,,,,,)

parts10 :: (a, b, c, d, e, f, g, h, i, j)
  -> ((a, b, c, d, e), (f, g, h, i, j))
parts10 (a, b, c, d, e, f, g, h, i, j) =
  ((a, b, c, d, e), (f, g, h, i, j))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j)
  => Eq (a, b, c, d, e, f, g, h, i, j) where
  x == y = parts10 x == parts10 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j)
  => Ord (a, b, c, d, e, f, g, h, i, j) where
  compare x y = compare (parts10 x) (parts10 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i, Bounded j)
  => Bounded (a, b, c, d, e, f, g, h, i, j) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound,
      minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound,
      maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
  => Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j)
  => Read (a, b, c, d, e, f, g, h, i, j) where
  readPrec =
    readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ next $ first (,,,,,,,,,)

parts11 :: (a, b, c, d, e, f, g, h, i, j, k)
  -> ((a, b, c, d, e), (f, g, h, i, j), k)
parts11 (a, b, c, d, e, f, g, h, i, j, k) =
  ((a, b, c, d, e), (f, g, h, i, j), k)

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k)
  => Eq (a, b, c, d, e, f, g, h, i, j, k) where
  x == y = parts11 x == parts11 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
  => Ord (a, b, c, d, e, f, g, h, i, j, k) where
  compare x y = compare (parts11 x) (parts11 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i, Bounded j, Bounded k)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound,
      minBound, minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound,
      maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
  => Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k)
  => Read (a, b, c, d, e, f, g, h, i, j, k) where
  readPrec =
    readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ first
      (,,,,,,,,,,)

parts12 :: (a, b, c, d, e, f, g, h, i, j, k, l)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l))
parts12 (a, b, c, d, e, f, g, h, i, j, k, l) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l) where
  x == y = parts12 x == parts12 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l) where
  compare x y = compare (parts12 x) (parts12 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i, Bounded j, Bounded k, Bounded l)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound,
      minBound, minBound, minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound,
      maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
          Read l)
  => Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readPrec =
    readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ first
      (,,,,,,,,,,,)

parts13 :: (a, b, c, d, e, f, g, h, i, j, k, l, m)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m))
parts13 (a, b, c, d, e, f, g, h, i, j, k, l, m) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  x == y = parts13 x == parts13 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  compare x y = compare (parts13 x) (parts13 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i, Bounded j, Bounded k, Bounded l, Bounded m)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound,
      minBound, minBound, minBound, minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound,
      maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l, Show m)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l, shows m]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
          Read l, Read m)
  => Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readPrec =
    readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $
      first (,,,,,,,,,,,,)

parts14 :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n))
parts14 (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  x == y = parts14 x == parts14 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
          Ord n)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  compare x y = compare (parts14 x) (parts14 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound,
      minBound, minBound, minBound, minBound, minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound,
      maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l, Show m, Show n)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l, shows m, shows n]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
          Read l, Read m, Read n)
  => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readPrec =
    readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $
      next $ first (,,,,,,,,,,,,,)

parts15 :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n, o))
parts15 (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n, o))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  x == y = parts15 x == parts15 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
          Ord n, Ord o)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  compare x y = compare (parts15 x) (parts15 y)

instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
          Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o)
  => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  minBound =
    (minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound, minBound,
      minBound, minBound, minBound, minBound, minBound, minBound)
  maxBound =
    (maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound, maxBound,
      maxBound, maxBound, maxBound, maxBound, maxBound, maxBound)

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
          Show l, Show m, Show n, Show o)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
    showTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l, shows m, shows n, shows o]

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k,
          Read l, Read m, Read n, Read o)
  => Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readPrec =
    readTuple $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $ next $
      next $ next $ first (,,,,,,,,,,,,,,)
