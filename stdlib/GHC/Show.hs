-- | What instances of 'Show' are written with.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showSpace, showCommaSpace
  , showLitChar, showLitString, intToDigit, appPrec, appPrec1
  ) where

import Dictum.Show

-- | The precedence of application, and of an argument.
appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11
