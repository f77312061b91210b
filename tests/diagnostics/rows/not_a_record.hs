{-# LANGUAGE ExtensibleRecords #-}
module NotARecord where

data Person = Person {name :: String}

declared :: Person -> String
declared person = person.name

composed = not.null

extended = #{ x = 'x' | True }

type Tail = #{ x :: Int | Bool }
type Field = #{ x :: Maybe }
type Polymorphic = #{ identity :: forall a. a -> a }
