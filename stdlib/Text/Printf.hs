-- | Formatting in the style of C's @printf@, with any number of arguments.
module Text.Printf
  ( -- * Printing
    printf, hPrintf, PrintfType, HPrintfType
    -- * Formatting other types
  , PrintfArg (..), FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..), vFmt
  , ModifierParser, FormatParse (..), IsChar (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
    -- * Errors
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  ) where

import Data.Int
import Data.Word
import Dictum.Char
import Dictum.Float.Show
import Dictum.IO.Text (hPutStr)
import Dictum.IO.Types (Handle)
import Dictum.Show (intToDigit)
import Dictum.Types (Natural)
import Numeric (showIntAtBase)

-- | Formats the arguments that follow, as a string or as an action that prints it.
printf :: PrintfType r => String -> r
printf format = collect format []

-- | A 'printf' that prints to a handle.
hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = collectFor handle format []

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

-- | What 'printf' can give: a string, an action, or a function of one more argument.
class PrintfType r where
  collect :: String -> [Argument] -> r

instance IsChar c => PrintfType [c] where
  collect format reversed = map fromChar (render format (reverse reversed))

instance a ~ () => PrintfType (IO a) where
  collect format reversed = putStr (render format (reverse reversed))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format reversed x = collect format (argument x : reversed)

-- | What 'hPrintf' can give: an action, or a function of one more argument.
class HPrintfType r where
  collectFor :: Handle -> String -> [Argument] -> r

instance a ~ () => HPrintfType (IO a) where
  collectFor handle format reversed = hPutStr handle (render format (reverse reversed))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle format reversed x = collectFor handle format (argument x : reversed)

-- | Just 'Char', so that strings can have instances.
class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

-- | Types that can be arguments of 'printf'.
class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ = withoutModifiers
  {-# MINIMAL formatArg #-}

-- | Writes one argument.
type FieldFormatter = FieldFormat -> ShowS

-- | All that stands between a @%@ and its letter, and the letter.
data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

-- | The flags @-@ and @0@.
data FormatAdjustment = LeftAdjust | ZeroPad

-- | The flags @+@ and space.
data FormatSign = SignPlus | SignSpace

-- | Parses what follows the precision of a field.
type ModifierParser = String -> FormatParse

-- | A field's modifiers, its letter, and the rest of the format.
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

withoutModifiers :: ModifierParser
withoutModifiers (letter : rest) = FormatParse "" letter rest
withoutModifiers [] = errorShortFormat

withSizeModifiers :: ModifierParser
withSizeModifiers format = case format of
  a : b : rest | [a, b] `elem` ["hh", "ll"] -> (withoutModifiers rest) {fpModifiers = [a, b]}
  a : rest | a `elem` "hlL" -> (withoutModifiers rest) {fpModifiers = [a]}
  _ -> withoutModifiers format

render :: String -> [Argument] -> String
render [] arguments = if null arguments then "" else perror "formatting string ended prematurely"
render ('%' : '%' : format) arguments = '%' : render format arguments
render ('%' : format) arguments =
  if null arguments then errorMissingArgument else field format arguments
render (c : format) arguments = c : render format arguments

field :: String -> [Argument] -> String
field format arguments = case remaining of
  [] -> errorMissingArgument
  Argument parse write : others -> case parse afterPrecision of
    FormatParse modifiers letter rest ->
      write
        (FieldFormat (fmap abs width) precision adjustment sign ('#' `elem` flags) modifiers letter)
        (render rest others)
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") format
    (width, afterWidth, unused) = amount afterFlags arguments
    (precision, afterPrecision, remaining) = case afterWidth of
      '.' : text -> case amount text unused of
        (Just n, rest, others) | n < 0 -> (Nothing, rest, others)
        (n, rest, others) -> (Just (maybe 0 id n), rest, others)
      _ -> (Nothing, afterWidth, unused)
    adjustment
      | '-' `elem` flags || maybe False (< 0) width = Just LeftAdjust
      | otherwise = if '0' `elem` flags then Just ZeroPad else Nothing
    sign
      | '+' `elem` flags = Just SignPlus
      | otherwise = if ' ' `elem` flags then Just SignSpace else Nothing

-- A width or a precision: digits, or a star that takes an argument.
amount :: String -> [Argument] -> (Maybe Int, String, [Argument])
amount ('*' : _) [] = errorMissingArgument
amount ('*' : format) (Argument _ write : others) =
  (Just (read (write decimal "")), format, others)
  where decimal = FieldFormat Nothing Nothing Nothing Nothing False "" 'd'
amount format arguments = case span isDigit format of
  (digits, rest) -> (if null digits then Nothing else Just (read digits), rest, arguments)

-- | Replaces the letter @v@ with a type's own.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter format = if fmtChar format == 'v' then format {fmtChar = letter} else format

-- Pads a prefix and a body to the width. Zeros go between the two.
padded :: FieldFormat -> String -> String -> ShowS
padded format prefix body rest = case fmtAdjust format of
  Nothing -> fill ' ' ++ prefix ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ fill ' ' ++ rest
  Just ZeroPad -> prefix ++ fill '0' ++ body ++ rest
  where fill = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth format))

signPrefix :: FieldFormat -> Bool -> String
signPrefix format negative = case fmtSign format of
  _ | negative -> "-"
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

-- | Writes a string, for @%s@.
formatString :: IsChar c => [c] -> FieldFormatter
formatString text format = case fmtChar (vFmt 's' format) of
  's' -> padded format "" (maybe id take (fmtPrecision format) (map toChar text))
  letter -> errorBadFormat letter
{-# NOINLINE formatString #-}

-- | Writes a character, for @%c@, or its code point.
formatChar :: Char -> FieldFormatter
formatChar c format = formatWhole (Just 0) (toInteger (fromEnum c)) (vFmt 'c' format)

-- | Writes a bounded whole number. Where there is no sign, a negative one wraps round.
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatWhole (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

-- | Writes a whole number.
formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole typeMinimum n format = case fmtChar (vFmt 'd' format) of
  letter | letter `elem` "di" -> number (signPrefix format (n < 0)) (show (abs n))
  'u' -> unsigned 10 "" id
  'b' -> unsigned 2 "0b" id
  'o' -> unsigned 8 (if fmtPrecision format > Just (length (digitsIn 8)) then "" else "0") id
  'x' -> unsigned 16 "0x" id
  'X' -> unsigned 16 "0X" toUpper
  'c' | n < 0 || n > 0x10FFFF -> perror "illegal char conversion"
      | otherwise -> padded format "" [toEnum (fromInteger n)]
  letter -> errorBadFormat letter
  where
    number prefix digits = case (fmtPrecision format, fmtAdjust format) of
      (Nothing, _) -> padded format prefix digits
      (Just least, Just ZeroPad) -> padded format {fmtAdjust = Nothing} prefix (extend least digits)
      (Just least, _) -> padded format prefix (extend least digits)
    extend least digits =
      if least == 0 && n == 0 then "" else replicate (least - length digits) '0' ++ digits
    unsigned base prefix recase =
      number (if fmtAlternate format && n /= 0 then prefix else "") (map recase (digitsIn base))
    digitsIn base = showIntAtBase base intToDigit wrapped ""
    wrapped
      | n >= 0 = n
      | Just bits <- lookup (fmtModifiers format) sizes = n `mod` 2 ^ bits
      | otherwise = maybe errorBadArgument (\least -> n - 2 * least) typeMinimum
    sizes = [("hh", 8), ("h", 16), ("l", 32), ("ll", 64), ("L", 64 :: Int)]

-- | Writes a floating-point number, for @%e@, @%f@ and @%g@ in either case.
formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x format = case recase text of
  '-' : body -> padded format "-" body
  body -> padded format (signPrefix format False) body
  where
    letter = fmtChar (vFmt 'g' format)
    recase = if isUpper letter then map toUpper else id
    shown style = formatFloat style (fmtPrecision format) (fmtAlternate format) x
    text = case toLower letter of
      'e' -> shown FFExponent
      'f' -> shown FFFixed
      'g' -> shown FFGeneric
      _ -> errorBadFormat letter
{-# NOINLINE formatRealFloat #-}

-- | Fails with a message from 'printf'.
perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

-- | Fails because a letter does not suit its argument.
errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

-- | Fails because the format ends too soon.
errorShortFormat :: a
errorShortFormat = perror "formatting string ended prematurely"

-- | Fails because there are too few arguments.
errorMissingArgument :: a
errorMissingArgument = perror "argument list ended prematurely"

-- | Fails because an argument cannot be written as asked.
errorBadArgument :: a
errorBadArgument = perror "bad argument"

instance PrintfArg Char where
  formatArg = formatChar
  parseFormat _ = withSizeModifiers

instance IsChar c => PrintfArg [c] where
  formatArg = formatString

instance PrintfArg Double where
  formatArg = formatRealFloat

instance PrintfArg Float where
  formatArg = formatRealFloat

instance PrintfArg Integer where
  formatArg = formatInteger
  parseFormat _ = withSizeModifiers

instance PrintfArg Natural where
  formatArg n = formatInteger (toInteger n)
  parseFormat _ = withSizeModifiers

instance PrintfArg Int where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Int8 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Int16 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Int32 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Int64 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Word where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Word8 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Word16 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Word32 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers

instance PrintfArg Word64 where
  formatArg = formatInt
  parseFormat _ = withSizeModifiers
