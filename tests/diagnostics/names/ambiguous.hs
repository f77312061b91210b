{-# LANGUAGE DuplicateRecordFields #-}

import Data.List.NonEmpty

data Person = Person {name :: String}
data Pet = Pet {name :: String}

lookup key = key

own = lookup 1
imported = map succ
selected = name
updated it = it {name = ""}
