-- | Characters and their classes.
module Data.Char
  ( Char
    -- * Tests
  , isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint
  , isDigit, isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , isAscii, isLatin1, isAsciiUpper, isAsciiLower, GeneralCategory (..), generalCategory
    -- * Conversions
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr
  , showLitChar, lexLitChar, readLitChar
  ) where

import Dictum.Base (ord)
import Dictum.Char
import Dictum.Enum (chr)
import Dictum.Ix
import Dictum.Read.Lexer (literalChar)
import Dictum.Read.Parser (readP_to_S)
import Dictum.Show (intToDigit, showLitChar)

-- | The classes that Unicode sorts characters into.
data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

-- | A character's class.
generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryNumber c)

-- | A letter of any script, like 'isAlpha'.
isLetter :: Char -> Bool
isLetter = isAlpha

-- | The value of a hexadecimal digit.
digitToInt :: Char -> Int
digitToInt c = let value = digitValue c in if value < 16 then value else notADigit c

notADigit :: Char -> a
notADigit c = errorWithoutStackTrace ("Char.digitToInt: not a digit " ++ show c)
{-# NOINLINE notADigit #-}

-- | The text of the first character or escape.
lexLitChar :: ReadS String
lexLitChar = readP_to_S (fmap fst literalChar)

-- | The first character, which may be escaped.
readLitChar :: ReadS Char
readLitChar = readP_to_S (fmap snd literalChar)
