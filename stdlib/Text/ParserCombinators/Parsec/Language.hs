-- | Descriptions of some languages, under the older module name.
module Text.ParserCombinators.Parsec.Language (
  module Text.Parsec.Language, GenLanguageDef (..),
) where

import Prelude ()
import Text.Parsec.Language hiding (GenLanguageDef)
import Text.Parsec.Token (GenLanguageDef (..))
