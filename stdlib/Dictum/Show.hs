{-# LANGUAGE NoImplicitPrelude #-}

-- | Values as Haskell source text.
module Dictum.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showListWith, showUnary
  , showSpace, showCommaSpace, showsInt, showLitChar, showLitString, intToDigit, controlNames
  , showsAbove, showsAfter
  ) where

import Dictum.Base
import Dictum.Char
import Dictum.Classes
import Dictum.Integer
import Dictum.List
import Dictum.Num
import Dictum.Primitive
import Dictum.Types

-- | Puts some text in front of a string, so that joining takes constant time.
type ShowS = String -> String

-- | Types whose values can be written out.
class Show a where
  -- | Takes the precedence of the surroundings, from 0 to 11.
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showListWith (showsPrec 0) xs rest
  {-# MINIMAL showsPrec | show #-}

-- | 'showsPrec' where no parentheses are needed.
shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

-- | A character as it is.
showChar :: Char -> ShowS
showChar = (:)

-- | A string as it is.
showString :: String -> ShowS
showString = (++)

-- | Adds parentheses if a condition holds.
showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

-- | A space.
showSpace :: ShowS
showSpace rest = ' ' : rest

-- | A comma and a space.
showCommaSpace :: ShowS
showCommaSpace rest = ',' : ' ' : rest

-- | A list in brackets, given how to show an element.
showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith element (first : others) rest = '[' : element first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : element x (go xs)
{-# NOINLINE showListWith #-}

-- | A constructor with one field, at a precedence.
showUnary :: Show a => String -> Int -> a -> ShowS
showUnary name precedence x =
  showParen (precedence > 10) (\rest -> name ++ ' ' : showsPrec 11 x rest)

-- | For derived instances: parentheses, if the second precedence is above the first.
showsAbove :: Int -> Int -> ShowS -> ShowS
showsAbove own outer inner rest = showParen (outer > own) inner rest
{-# NOINLINE showsAbove #-}

-- | For derived instances: some text, and then a field at a precedence.
showsAfter :: Show a => String -> Int -> a -> ShowS
showsAfter text precedence x rest = showsAfterWith showsPrec text precedence x rest

showsAfterWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsAfterWith display text precedence x rest = text ++ display precedence x rest
{-# NOINLINE showsAfterWith #-}

instance Show () where
  showsPrec _ () = showString "()"

instance Show Bool where
  showsPrec _ b = showString (if b then "True" else "False")

instance Show Ordering where
  showsPrec _ LT = showString "LT"
  showsPrec _ EQ = showString "EQ"
  showsPrec _ GT = showString "GT"

instance Show a => Show [a] where
  showsPrec _ = showList

instance Show a => Show (NonEmpty a) where
  showsPrec precedence (x :| xs) =
    showParen (precedence > 5) (showsPrec 6 x . showString " :| " . showsPrec 6 xs)

instance Show a => Show (Maybe a) where
  showsPrec _ Nothing = showString "Nothing"
  showsPrec precedence (Just x) = showUnary "Just" precedence x

instance (Show a, Show b) => Show (Either a b) where
  showsPrec precedence = either (showUnary "Left" precedence) (showUnary "Right" precedence)

instance Show a => Show (Ratio a) where
  showsPrec precedence (a :% b) =
    showParen (precedence > 7) (showsPrec 8 a . showString " % " . showsPrec 8 b)

instance Show Int where
  showsPrec = showsInt

-- | 'showsPrec' for 'Int'.
showsInt :: Int -> Int -> ShowS
showsInt precedence n rest
  | n >= 0 = showsWord (retype n) rest
  | precedence > 6 = '(' : '-' : showsWord (retype (negate n)) (')' : rest)
  | otherwise = '-' : showsWord (retype (negate n)) rest
{-# NOINLINE showsInt #-}

instance Show Word where
  showsPrec _ = showsWord

-- Dividing by ten is a multiplication by 2^67 / 10, rounded up.
showsWord :: Word -> ShowS
showsWord n rest = if higher == 0 then digit : rest else showsWord higher (digit : rest)
  where
    !higher = retype (shiftRightUnsigned (retype (timesHighWord n tenth)) 3) :: Word
    !digit = unsafeChr (ord '0' + retype (n - 10 * higher))
    tenth = retype (orInt (shiftLeftInt 0xCCCCCCCC 32) 0xCCCCCCCD) :: Word

instance Show Integer where
  showsPrec precedence (Small n) rest = showsInt precedence n rest
  showsPrec precedence n rest = showsLarge precedence n rest

showsLarge :: Int -> Integer -> ShowS
showsLarge precedence n = showParen (precedence > 6 && n < 0) (unpackAppend (decimalBytes n))
{-# NOINLINE showsLarge #-}

instance Show Natural where
  showsPrec precedence (Natural n) = showsPrec precedence n

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

-- | A string as it stands between the quotes of a literal.
showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : cs) rest = '\\' : '"' : showLitString cs rest
showLitString (c : cs) rest = showLitChar c (showLitString cs rest)

-- | A character in printable ASCII, escaped if need be.
showLitChar :: Char -> ShowS
showLitChar c rest
  | c > '\DEL' = '\\' : showsInt 0 (ord c) (separateFrom isDigit)
  | c == '\DEL' = "\\DEL" ++ rest
  | c == '\\' = '\\' : '\\' : rest
  | c >= ' ' = c : rest
  | c >= '\a' && c <= '\r' = '\\' : "abtnvfr" !! (ord c - ord '\a') : rest
  | c == '\SO' = "\\SO" ++ separateFrom (== 'H')
  | otherwise = '\\' : controlNames !! ord c ++ rest
  where
    separateFrom continues = case rest of
      next : _ | continues next -> '\\' : '&' : rest
      _ -> rest

-- | The names of the characters from 0 to 32 in escapes.
controlNames :: [String]
controlNames = words "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
                     \DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"

-- | The digit for a number from 0 to 15, in lower case.
intToDigit :: Int -> Char
intToDigit n
  | atMostUnsigned n 9 = unsafeChr (ord '0' + n)
  | atMostUnsigned n 15 = unsafeChr (ord 'a' + n - 10)
  | otherwise = errorWithoutStackTrace ("Char.intToDigit: not a digit " ++ show n)
