{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies #-}

-- | Fields by name. The compiler solves the class for the fields that are in scope.
module GHC.Records (HasField (..)) where

-- | The type @record@ has a field with this name and type.
class HasField name record field | name record -> field where
  getField :: record -> field
