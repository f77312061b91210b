-- | Parsers of lazy byte strings.
module Text.Parsec.ByteString.Lazy (Parser, GenParser, parseFromFile) where

import Data.ByteString.Lazy (ByteString)
import Data.ByteString.Lazy qualified as Input
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim

-- | A parser with no user state.
type Parser = Parsec ByteString ()

-- | A parser with a user state; @t@ is not used.
type GenParser t u = Parsec ByteString u

-- | Parses the contents of a file.
parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile p path = parse p path <$> Input.readFile path
