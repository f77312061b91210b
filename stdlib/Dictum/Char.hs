{-# LANGUAGE NoImplicitPrelude #-}

-- | Classes of characters. ASCII is decided inline, and the rest by the runtime's Unicode tables.
module Dictum.Char
  ( -- * Tests
    isSpace, isDigit, isOctDigit, isHexDigit, isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , isUpper, isLower, isAlpha, isAlphaNum, isPrint, isControl, isMark, isNumber
  , isPunctuation, isSymbol, isSeparator, categoryNumber
    -- * Conversions
  , toUpper, toLower, toTitle, digitValue
  ) where

import Dictum.Base
import Dictum.Classes
import Dictum.Num
import Dictum.Primitive
import Dictum.Types

between :: Char -> Char -> Char -> Bool
between low high c = atMostUnsigned (ord c - ord low) (ord high - ord low)
{-# INLINE between #-}

-- | The place of a character's general category in @Data.Char.GeneralCategory@.
foreign import ccall "dictum_unicode_category" categoryNumber :: Char -> Int

inCategories :: Int -> Int -> Char -> Bool
inCategories first final c = atMostUnsigned (categoryNumber c - first) (final - first)

-- | A Unicode space, or one of @\\t\\n\\r\\f\\v@.
isSpace :: Char -> Bool
isSpace c
  | c <= ' ' = c == ' ' || between '\t' '\r' c
  | otherwise = c >= '\xA0' && categoryNumber c == 22

-- | @0@ to @9@.
isDigit :: Char -> Bool
isDigit c = between '0' '9' c

-- | @0@ to @7@.
isOctDigit :: Char -> Bool
isOctDigit c = between '0' '7' c

-- | @0@ to @9@, or @a@ to @f@ in either case.
isHexDigit :: Char -> Bool
isHexDigit c = isDigit c || between 'a' 'f' c || between 'A' 'F' c

-- | One of the first 128 characters.
isAscii :: Char -> Bool
isAscii c = c < '\x80'

-- | One of the first 256 characters.
isLatin1 :: Char -> Bool
isLatin1 c = c <= '\xFF'

-- | @A@ to @Z@.
isAsciiUpper :: Char -> Bool
isAsciiUpper c = between 'A' 'Z' c

-- | @a@ to @z@.
isAsciiLower :: Char -> Bool
isAsciiLower c = between 'a' 'z' c

-- | A letter in upper or title case.
isUpper :: Char -> Bool
isUpper c = if isAscii c then isAsciiUpper c else andInt (categoryNumber c) (-3) == 0

-- | A letter in lower case.
isLower :: Char -> Bool
isLower c = if isAscii c then isAsciiLower c else categoryNumber c == 1

-- | A letter of any script.
isAlpha :: Char -> Bool
isAlpha c = if isAscii c then isAsciiLower (unsafeChr (orInt (ord c) 32)) else inCategories 0 4 c

-- | A letter or a number of any script.
isAlphaNum :: Char -> Bool
isAlphaNum c = isAlpha c || isNumber c

-- | A letter, mark, number, punctuation, symbol or space.
isPrint :: Char -> Bool
isPrint c = if isAscii c then between ' ' '~' c else inCategories 0 22 c

-- | A character of Latin-1 that does not print.
isControl :: Char -> Bool
isControl c = c < ' ' || between '\x7F' '\x9F' c

-- | An accent or another mark that combines with a letter.
isMark :: Char -> Bool
isMark = inCategories 5 7

-- | A digit or another numeral of any script.
isNumber :: Char -> Bool
isNumber c = if isAscii c then isDigit c else inCategories 8 10 c

-- | A connector, dash, bracket, quote or other punctuation.
isPunctuation :: Char -> Bool
isPunctuation = inCategories 11 17

-- | A mathematical, currency or other symbol.
isSymbol :: Char -> Bool
isSymbol = inCategories 18 21

-- | A space, or a separator of lines or paragraphs.
isSeparator :: Char -> Bool
isSeparator = inCategories 22 24

-- | The upper case, if there is one.
toUpper :: Char -> Char
toUpper c
  | isAsciiLower c = unsafeChr (ord c - 32)
  | otherwise = if isAscii c then c else unicodeUpper c

-- | The lower case, if there is one.
toLower :: Char -> Char
toLower c
  | isAsciiUpper c = unsafeChr (ord c + 32)
  | otherwise = if isAscii c then c else unicodeLower c

-- | The title case, if there is one. It differs from the upper case only for a few ligatures.
foreign import ccall "dictum_unicode_title" toTitle :: Char -> Char

foreign import ccall "dictum_unicode_upper" unicodeUpper :: Char -> Char
foreign import ccall "dictum_unicode_lower" unicodeLower :: Char -> Char

-- | The value of a hexadecimal digit, and 16 for any other character.
digitValue :: Char -> Int
digitValue c
  | isDigit c = ord c - ord '0'
  | between 'a' 'f' c = ord c - ord 'a' + 10
  | between 'A' 'F' c = ord c - ord 'A' + 10
  | otherwise = 16
