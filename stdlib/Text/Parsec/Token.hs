-- | Parsers of a language's tokens, made from a description of it. Each skips the white space that
-- follows.
module Text.Parsec.Token (
  LanguageDef, GenLanguageDef (..), TokenParser, GenTokenParser (..), makeTokenParser,
) where

import Data.Char (isAlpha, isSpace, toLower, toUpper)
import Data.Functor.Identity (Identity)
import Dictum.Parsec.Literal
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim

-- | A description for parsing strings.
type LanguageDef u = GenLanguageDef String u Identity

-- | The lexical rules of a language. An empty comment marker means that there is none.
data GenLanguageDef s u m = LanguageDef
  { commentStart, commentEnd, commentLine :: String
  , nestedComments :: Bool
  , identStart, identLetter, opStart, opLetter :: ParsecT s u m Char
  , reservedNames, reservedOpNames :: [String]
  , caseSensitive :: Bool
  }

-- | Token parsers for strings.
type TokenParser u = GenTokenParser String u Identity

-- | The token parsers of one language.
data GenTokenParser s u m = TokenParser
  { identifier, operator, stringLiteral, semi, comma, colon, dot :: ParsecT s u m String
  , reserved, reservedOp :: String -> ParsecT s u m ()
  , charLiteral :: ParsecT s u m Char
  , natural, integer, decimal, hexadecimal, octal :: ParsecT s u m Integer
  , float :: ParsecT s u m Double
  , naturalOrFloat :: ParsecT s u m (Either Integer Double)
  , symbol :: String -> ParsecT s u m String
  , whiteSpace :: ParsecT s u m ()
  , lexeme, parens, braces, angles, brackets, squares :: forall a. ParsecT s u m a ->
      ParsecT s u m a
  , semiSep, semiSep1, commaSep, commaSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  }

-- | The token parsers for a description.
makeTokenParser :: forall s u m. Stream s m Char => GenLanguageDef s u m -> GenTokenParser s u m
makeTokenParser language = TokenParser
  { identifier =
    unreserved "identifier" "word" isReserved (identStart language) (identLetter language)
  , operator =
      unreserved "operator" "operator" (`elem` reservedOpNames language) (opStart language)
        (opLetter language)
  , reserved = whole spelled (identLetter language)
  , reservedOp = whole string (opLetter language)
  , charLiteral = spaced quotedCharacter <?> "character"
  , stringLiteral = spaced (quotedString <?> "literal string")
  , natural = spaced naturalNumber <?> "natural"
  , integer = spaced (spaced sign <*> naturalNumber) <?> "integer"
  , float = spaced floatingNumber <?> "float"
  , naturalOrFloat = spaced anyNumber <?> "number"
  , decimal = decimalNumber, hexadecimal = hexadecimalNumber, octal = octalNumber
  , symbol = mark, lexeme = spaced, whiteSpace = blank
  , parens = within "(" ")", braces = within "{" "}", angles = within "<" ">"
  , brackets = within "[" "]", squares = within "[" "]"
  , semi = mark ";", comma = mark ",", colon = mark ":", dot = mark "."
  , semiSep = (`sepBy` mark ";"), semiSep1 = (`sepBy1` mark ";")
  , commaSep = (`sepBy` mark ","), commaSep1 = (`sepBy1` mark ",")
  }
  where
    blank = blanks language
    spaced :: ParsecT s u m a -> ParsecT s u m a
    spaced p = p <* blank
    mark = spaced . string
    within :: String -> String -> ParsecT s u m a -> ParsecT s u m a
    within open close = between (mark open) (mark close)
    folded = if caseSensitive language then id else map toLower
    isReserved name = folded name `elem` map folded (reservedNames language)
    unreserved what kind taken first others = spaced . try $ do
      name <- (:) <$> first <*> many others <?> what
      if taken name then unexpected ("reserved " ++ kind ++ " " ++ show name) else pure name
    whole match others name =
      spaced (try (match name *> (notFollowedBy others <?> "end of " ++ show name)))
    spelled name =
      if caseSensitive language then string name else mapM (\c -> anyCase c <?> show name) name
    anyCase c = if isAlpha c then char (toLower c) <|> char (toUpper c) else char c

blanks :: Stream s m Char => GenLanguageDef s u m -> ParsecT s u m ()
blanks language = skipMany (choice (skipMany1 (satisfy isSpace) : comments) <?> "")
  where
    comments =
      [line | not (null (commentLine language))] ++ [block | not (null (commentStart language))]
    marker field = () <$ try (string (field language))
    line = marker commentLine *> skipMany (satisfy (/= '\n'))
    block = marker commentStart *> inside
    inside =
      marker commentEnd <|>
        (choice ([block | nestedComments language] ++ [() <$ anyChar]) >> inside)
      <?> "end of comment"
