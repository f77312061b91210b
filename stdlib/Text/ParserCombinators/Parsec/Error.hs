-- | The older name of "Text.Parsec.Error".
module Text.ParserCombinators.Parsec.Error (
  module Text.Parsec.Error,
  messageEq, messageCompare,
) where

import Text.Parsec.Error

-- | The same as '=='.
messageEq :: Message -> Message -> Bool
messageEq = (==)

-- | The same as 'compare'.
messageCompare :: Message -> Message -> Ordering
messageCompare = compare
