-- | Equality, order and text for type constructors, given the same for their arguments.
module Data.Functor.Classes
  ( -- * One argument
    Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1
  , Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault
    -- * Two arguments
  , Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2
  , Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default
    -- * Writing instances
  , readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith
  , showsUnaryWith, showsBinaryWith, readsUnary, readsUnary1, readsBinary1
  , showsUnary, showsUnary1, showsBinary1
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy
import Dictum.Monad
import Dictum.Read
import Dictum.Read.Lexer (Lexeme (..))
import Dictum.Read.Parser
import Dictum.Show
import Dictum.Types (NonEmpty (..))

-- | 'Eq' for a type constructor.
class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

-- | 'Ord' for a type constructor.
class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

-- | 'Show' for a type constructor. The methods take the argument's 'showsPrec' and 'showList'.
class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one several = showListWith (liftShowsPrec one several 0)

-- | 'Read' for a type constructor. The methods take the parsers of the argument and of its lists.
class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec one several = readPrec_to_S (asParsers liftReadPrec one several)
  liftReadList one several = readPrec_to_S (list (asParsers liftReadPrec one several)) 0
  liftReadPrec one several = readS_to_Prec (asFunctions liftReadsPrec one several)
  liftReadListPrec one several = readS_to_Prec (const (asFunctions liftReadList one several))
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}

-- | 'Eq' for a type constructor with two arguments.
class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

-- | 'Ord' for a type constructor with two arguments.
class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

-- | 'Show' for a type constructor with two arguments.
class Show2 f where
  liftShowsPrec2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS)
    -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS)
    -> [f a b] -> ShowS
  liftShowList2 a as b bs = showListWith (liftShowsPrec2 a as b bs 0)

-- | 'Read' for a type constructor with two arguments.
class Read2 f where
  liftReadsPrec2
    :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 a as b bs = readPrec_to_S (asParsers (asParsers liftReadPrec2 a as) b bs)
  liftReadList2 a as b bs = readPrec_to_S (list (asParsers (asParsers liftReadPrec2 a as) b bs)) 0
  liftReadPrec2 a as b bs = readS_to_Prec (asFunctions (asFunctions liftReadsPrec2 a as) b bs)
  liftReadListPrec2 a as b bs =
    readS_to_Prec (const (asFunctions (asFunctions liftReadList2 a as) b bs))
  {-# MINIMAL liftReadsPrec2 | liftReadPrec2 #-}

asParsers :: (ReadPrec a -> ReadPrec [a] -> r) -> (Int -> ReadS a) -> ReadS [a] -> r
asParsers use one several = use (readS_to_Prec one) (readS_to_Prec (const several))

asFunctions :: ((Int -> ReadS a) -> ReadS [a] -> r) -> ReadPrec a -> ReadPrec [a] -> r
asFunctions use one several = use (readPrec_to_S one) (readPrec_to_S several 0)

-- | '==' from 'Eq1'.
eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

-- | 'compare' from 'Ord1'.
compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

-- | 'showsPrec' from 'Show1'.
showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

-- | 'readsPrec' from 'Read1'.
readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

-- | 'readPrec' from 'Read1'.
readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

-- | A 'liftReadList' for an instance that defines 'liftReadListPrec'.
liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault one several = readPrec_to_S (asParsers liftReadListPrec one several) 0

-- | A 'liftReadListPrec' for an instance that defines 'liftReadPrec'.
liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one several = list (liftReadPrec one several)

-- | '==' from 'Eq2'.
eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

-- | 'compare' from 'Ord2'.
compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

-- | 'showsPrec' from 'Show2'.
showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

-- | 'readsPrec' from 'Read2'.
readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

-- | 'readPrec' from 'Read2'.
readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

-- | A 'liftReadList2' for an instance that defines 'liftReadListPrec2'.
liftReadList2Default
  :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs = readPrec_to_S (asParsers (asParsers liftReadListPrec2 a as) b bs) 0

-- | A 'liftReadListPrec2' for an instance that defines 'liftReadPrec2'.
liftReadListPrec2Default
  :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = list (liftReadPrec2 a as b bs)

-- | A 'readsPrec' from a parser of the fields that follow each constructor's name.
readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData fields level = readParen (level > 10) (\input -> lex input >>= uncurry fields)

-- | A 'readPrec' from a parser of a constructor and its fields.
readData :: ReadPrec a -> ReadPrec a
readData = parens . prec 10

-- | One constructor with one field, for 'readsData'.
readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name construct found input =
  [(construct x, rest) | found == name, (x, rest) <- field 11 input]

-- | One constructor with one field, for 'readData'.
readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name construct = expectP (Ident name) >> fmap construct (step field)

-- | One constructor with two fields, for 'readsData'.
readsBinaryWith
  :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name construct found input =
  readsUnaryWith first name construct found input >>= \(f, after) ->
    [(f y, rest) | (y, rest) <- second 11 after]

-- | One constructor with two fields, for 'readData'.
readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name construct = readUnaryWith first name construct <*> step second

-- | A constructor with one field, at a precedence.
showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name level x =
  showParen (level > 10) (showString name . showSpace . field 11 x)

-- | A constructor with two fields, at a precedence.
showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name level x y =
  showParen (level > 10) (showsUnaryWith first name 0 x . showSpace . second 11 y)

-- | 'readsUnaryWith' for a field with a 'Read' instance.
readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

-- | 'readsUnaryWith' for a field with a 'Read1' instance.
readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

-- | 'readsBinaryWith' for fields with 'Read1' instances.
readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

-- | 'showsUnaryWith' for a field with a 'Show' instance.
showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

-- | 'showsUnaryWith' for a field with a 'Show1' instance.
showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

-- | 'showsBinaryWith' for fields with 'Show1' instances.
showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

instance Eq1 Maybe where
  liftEq equal (Just a) (Just b) = equal a b
  liftEq _ a b = null a && null b

instance Ord1 Maybe where
  liftCompare order (Just a) (Just b) = order a b
  liftCompare _ a b = compare (null b) (null a)

instance Show1 Maybe where
  liftShowsPrec one _ level = maybe (showString "Nothing") (showsUnaryWith one "Just" level)

instance Read1 Maybe where
  liftReadPrec one _ = parens (Nothing <$ expectP (Ident "Nothing") <|> readUnary "Just" Just one)

instance Eq1 [] where
  liftEq equal (x : xs) (y : ys) = equal x y && liftEq equal xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ several _ = several

instance Read1 [] where
  liftReadPrec _ several = several

instance Eq1 NonEmpty where
  liftEq equal (x :| xs) (y :| ys) = liftEq equal (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec one several level (x :| xs) =
    showParen (level > 5) (one 6 x . showString " :| " . several xs)

instance Read1 NonEmpty where
  liftReadPrec one several =
    parens (prec 5 (liftA2 (:|) (step one <* expectP (Symbol ":|")) several))

instance Eq2 (,) where
  liftEq2 first second (a, c) (b, d) = first a b && second c d

instance Ord2 (,) where
  liftCompare2 first second (a, c) (b, d) = first a b <> second c d

instance Show2 (,) where
  liftShowsPrec2 first _ second _ _ (a, b) = showParen True (first 0 a . showChar ',' . second 0 b)

instance Read2 (,) where
  liftReadPrec2 first _ second _ = parens (paren (liftA2 (,) (first <* expectCharP ',') second))

instance Eq2 Either where
  liftEq2 left _ (Left a) (Left b) = left a b
  liftEq2 _ right (Right a) (Right b) = right a b
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 left _ (Left a) other = either (left a) (const LT) other
  liftCompare2 _ right (Right a) other = either (const GT) (right a) other

instance Show2 Either where
  liftShowsPrec2 left _ right _ level =
    either (showsUnaryWith left "Left" level) (showsUnaryWith right "Right" level)

instance Read2 Either where
  liftReadPrec2 left _ right _ =
    parens (readUnary "Left" Left left <|> readUnary "Right" Right right)

instance Eq2 Const where
  liftEq2 equal _ (Const a) (Const b) = equal a b

instance Ord2 Const where
  liftCompare2 order _ (Const a) (Const b) = order a b

instance Show2 Const where
  liftShowsPrec2 one _ _ _ level (Const a) = showsUnaryWith one "Const" level a

instance Read2 Const where
  liftReadPrec2 one _ _ _ = parens (readUnary "Const" Const one)

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Read1 Proxy where
  liftReadPrec _ _ = readPrec

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 ((,) a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq a => Eq1 (Either a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Either a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Either a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Either a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq a => Eq1 (Const a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Const a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Const a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Const a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq1 Identity where
  liftEq equal (Identity a) (Identity b) = equal a b

instance Ord1 Identity where
  liftCompare order (Identity a) (Identity b) = order a b

instance Show1 Identity where
  liftShowsPrec one _ level (Identity a) = showsUnaryWith one "Identity" level a

instance Read1 Identity where
  liftReadPrec one _ = parens (readUnary "Identity" Identity one)

instance Eq1 Down where
  liftEq equal (Down a) (Down b) = equal a b

instance Ord1 Down where
  liftCompare order (Down a) (Down b) = compare EQ (order a b)

instance Show1 Down where
  liftShowsPrec one _ level (Down a) = showsUnaryWith one "Down" level a

instance Read1 Down where
  liftReadPrec one _ = parens (readUnary "Down" Down one)
