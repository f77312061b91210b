-- The extension is off here, and records still pass through.
module Plain (describe, moved) where

import Geometry

moved = tag "moved" (shift 2 origin)

describe :: Point -> String
describe p = show p ++ (if p == origin then " is" else " is not") ++ " the origin"
