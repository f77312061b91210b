{-# LANGUAGE ExtensibleRecords, GADTs, TypeFamilies, DataKinds #-}
-- A match may reveal that a type is a record, or what a row's tail is.
import Data.Type.Equality

data Schema a where
  Number :: Schema Int
  Point :: Schema #{ x :: Int, y :: Int }
  Labelled :: Schema #{ | r } -> Schema #{ label :: String | r }

render :: Schema a -> a -> String
render Number n = show n
render Point p = show (p.x, p.y)
render (Labelled inner) #{ label = l | rest } = l ++ ": " ++ render inner rest

sample :: Schema a -> a
sample Number = 0
sample Point = #{ x = 1, y = 2 }
sample (Labelled inner) = #{ label = "l" | sample inner }

closed :: #{ | r } :~: #{ a :: Char } -> #{ z :: Int | r } -> (Char, Int, String)
closed Refl r = (r.a, r.z, show r)

byEquality :: (t ~ #{ n :: Int | r }) => t -> Int
byEquality t = t.n

type family Payload a where
  Payload Int = #{ small :: Int }
  Payload [a] = #{ first :: Payload a, size :: Int }

type family NameOf record where
  NameOf #{ name :: a | r } = a
  NameOf other = ()

deep :: Payload [Int] -> Int
deep p = p.first.small + p.size

main :: IO ()
main = do
  let schema = Labelled (Labelled Point)
  putStrLn (render schema #{ y = 4, label = "outer", x = 3, label = "inner" })
  print (sample schema)
  print (closed Refl #{ a = 'a', z = 26 })
  print (byEquality #{ m = 1 :: Int, n = 2 })
  print (deep #{ first = #{ small = 1 }, size = 2 })
  print ('c' :: NameOf #{ age :: Int, name :: Char }, () :: NameOf #{ age :: Int })
