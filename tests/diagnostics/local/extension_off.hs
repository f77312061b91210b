module Off where

import Data.Ord.Indexed

order = let instance @o OrdI o Int where { compareI = compare } in compareI @o 1 2
