-- | Descriptions of some languages, to start one's own from.
module Text.Parsec.Language (
  LanguageDef, GenLanguageDef,
  emptyDef, haskellStyle, javaStyle, haskellDef, haskell, mondrianDef, mondrian,
) where

import Text.Parsec
import Text.Parsec.Token

-- | No comments and no reserved names.
emptyDef :: LanguageDef u
emptyDef = LanguageDef
  { commentStart = "", commentEnd = "", commentLine = "", nestedComments = True
  , identStart = letter <|> char '_', identLetter = alphaNum <|> oneOf "_'"
  , opStart = opLetter emptyDef, opLetter = oneOf ":!#$%&*+./<=>?@\\^|-~"
  , reservedNames = [], reservedOpNames = [], caseSensitive = True
  }

-- | Haskell's comments and names, with nothing reserved.
haskellStyle :: LanguageDef u
haskellStyle =
  emptyDef {commentStart = "{-", commentEnd = "-}", commentLine = "--", identStart = letter}

-- | Java's comments, with nothing reserved and case ignored.
javaStyle :: LanguageDef u
javaStyle =
  haskellStyle {commentStart = "/*", commentEnd = "*/", commentLine = "//", caseSensitive = False}

-- | Haskell's lexical rules.
haskellDef :: LanguageDef u
haskellDef = haskellStyle
  { identLetter = identLetter haskellStyle <|> char '#'
  , reservedOpNames = words ":: .. = \\ | <- -> @ ~ =>"
  , reservedNames = concatMap words
      [ "let in case of if then else data type class default deriving do import infix infixl infixr"
      , "instance module newtype where primitive foreign export _ccall_ _casm_ forall"
      ]
  }

-- | The token parsers for Haskell.
haskell :: TokenParser u
haskell = makeTokenParser haskellDef

-- | The lexical rules of Mondrian.
mondrianDef :: LanguageDef u
mondrianDef =
  javaStyle {reservedNames =
    words "case class default extends import in let new of package", caseSensitive = True}

-- | The token parsers for Mondrian.
mondrian :: TokenParser u
mondrian = makeTokenParser mondrianDef
