{-# LANGUAGE ExtensibleRecords, OverloadedRecordDot, DataKinds #-}
-- With `OverloadedRecordDot`, one selector serves declared records and anonymous ones.
import GHC.Records

data Person = Person {name :: String, home :: #{ city :: String, größe :: Int }}

greet :: HasField "name" r String => r -> String
greet r = "hello " ++ r.name

sizeOf r = r.größe

open :: #{ name :: String | r } -> String
open r = greet r ++ r.name

main :: IO ()
main = do
  let person = Person "Ada" #{ city = "London", größe = 3 }
  putStrLn (greet person ++ ", " ++ greet #{ age = 1 :: Int, name = "Bo" })
  print (person.home.city, sizeOf person.home, map (.home.city) [person])
  putStrLn (open #{ name = "x", a = () })
  print (getField @"b" #{ a = 'a', b = 'b', b = () })
  print (#{ owner = person }.owner.name)
