import Data.List (comparing, sortby)
import Data.Maybe (Just, Maybe (None))

-- Uses of the names that could not be imported are not reported again.
shortest = sortby (comparing length)
