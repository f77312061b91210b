-- | Parsers of strings.
module Text.Parsec.String (Parser, GenParser, parseFromFile) where

import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim

-- | A parser with no user state.
type Parser = Parsec String ()

-- | A parser of a list of tokens, with a user state.
type GenParser t u = Parsec [t] u

-- | Parses the contents of a file.
parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = parse p path <$> readFile path
