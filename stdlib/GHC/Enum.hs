-- | Enumerations, with what instances for bounded types are written with.
module GHC.Enum (Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen) where

import Dictum.Enum
