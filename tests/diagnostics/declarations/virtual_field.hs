{-# LANGUAGE DataKinds #-}
module VirtualField where

import GHC.Records

data Point = Point { x :: Int }

instance HasField "double" Point Int where getField point = 2 * x point
instance HasField "x" Point Bool where getField _ = True -- ERROR: already has the field
instance HasField "any" record () where getField _ = ()
