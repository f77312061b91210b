-- | Parsers of lazy texts.
module Text.Parsec.Text.Lazy (Parser, GenParser, parseFromFile) where

import Data.Text.Lazy (Text)
import Data.Text.Lazy.IO qualified as Input
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim

-- | A parser with no user state.
type Parser = Parsec Text ()

-- | A parser with a user state.
type GenParser u = Parsec Text u

-- | Parses the contents of a file.
parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = parse p path <$> Input.readFile path
