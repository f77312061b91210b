{-# LANGUAGE NoImplicitPrelude #-}

-- | The names that every module has unless it says otherwise.
module Prelude
  ( -- * Types
    Bool (..), Maybe (..), Either (..), Ordering (..), Char, String
  , Int, Integer, Float, Double, Rational, Word, type (~)
  , (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry
    -- * Comparison and enumeration
  , Eq (..), Ord (..), Enum (..), Bounded (..)
    -- * Numbers
  , Num ((+), (-), (*), negate, abs, signum, fromInteger)
  , Real (toRational)
  , Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational)
  , Floating
      ( pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan
      , sinh, cosh, tanh, asinh, acosh, atanh )
  , RealFrac (..), RealFloat (..)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
    -- * Monoids and monads
  , Semigroup ((<>)), Monoid (..), Functor (..), Applicative (..), Monad (..), MonadFail (..)
  , (<$>), (=<<), mapM_, sequence_
    -- * Folds and traversals
  , Foldable
      ( elem, foldMap, foldr, foldl, foldl', foldr1, foldl1, maximum, minimum, product, sum
      , null, length )
  , Traversable (..)
  , and, or, any, all, concat, concatMap, notElem
    -- * Functions
  , id, const, (.), flip, ($), ($!), seq, until, asTypeOf
  , error, errorWithoutStackTrace, undefined
    -- * Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse, lookup
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle
  , take, drop, takeWhile, dropWhile, span, break, splitAt
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
    -- * To and from text
  , Show (..), ShowS, shows, showChar, showString, showParen
  , Read (readsPrec, readList), ReadS, reads, readParen, read, lex
    -- * Input and output
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Dictum.Base hiding (foldr)
import Dictum.Classes
import Dictum.Enum
import Dictum.Float
import Dictum.Float.Show ()
import Dictum.Foldable
import Dictum.IO.Error
import Dictum.IO.Text
import Dictum.IO.Types
import Dictum.List hiding (elem, foldl, foldl', foldl1, foldr1, length, null)
import Dictum.Main ()
import Dictum.Monad
import Dictum.Monoid
import Dictum.Num
import Dictum.Read
import Dictum.Real
import Dictum.Show
import Dictum.Traversable
import Dictum.Tuple ()
import Dictum.Types
