{-# LANGUAGE TypeFamilyDependencies, UndecidableInstances #-}
module Injectivity where

type family Forget a

type family Keep a = r | r -> a

type family Wrap a = r | r -> a
type instance Wrap (Maybe a) = Maybe (Keep a)
type instance Wrap [a] = [Forget a] -- ERROR: injectivity
