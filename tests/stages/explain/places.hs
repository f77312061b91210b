-- RUN: explain FILE:17
-- RUN: explain FILE:17:23
-- RUN: explain FILE:19
-- RUN: explain FILE:22
-- RUN: explain FILE:24
-- RUN: explain FILE:16
-- RUN: explain FILE:99
-- RUN: explain FILE:17:99
module Places where

class Size a where size :: a -> Int
instance Size Bool where size _ = 1
instance Size a => Size [a] where size = sum . map size
class Size a => Heavy a

both :: Heavy a => a -> (Int, Int)
both x = (size [x], size [[True]])

inferred x = size [x]

defaulted :: Bool
defaulted = 2 `seq` True

data Tally = Tally
instance Num Tally
default (Tally)
