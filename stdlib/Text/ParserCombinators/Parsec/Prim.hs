-- | The primitives under their older names, for parsers of lists.
module Text.ParserCombinators.Parsec.Prim (
  module Text.Parsec.Prim, Parser, GenParser, parseFromFile,
  pzero, try, runParser,
) where

import Text.Parsec.Error (ParseError)
import Text.Parsec.Pos (SourceName)
import Text.Parsec.Prim hiding (
  Consumed (..), Parsec, ParsecT, Reply (..), Stream (..), lookAhead, manyAccum, mergeErrorReply,
  mkPT, modifyState, parsecMap, parserBind, parserFail, parserPlus, parserReturn, parserZero,
  putState, runP, runPT, runParsecT, runParser, runParserT, sysUnExpectError, try, unknownError,
  updateParserState,
  )
import Text.Parsec.Prim qualified as General
import Text.Parsec.String

-- | Fails, saying nothing.
pzero :: GenParser t u a
pzero = General.parserZero

-- | On failure, acts as if no input was consumed.
try :: GenParser t u a -> GenParser t u a
try = General.try

-- | Runs a parser, given the user's state and the input with its name.
runParser :: GenParser t u a -> u -> SourceName -> [t] -> Either ParseError a
runParser = General.runParser
