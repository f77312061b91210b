{-# LANGUAGE ExtensibleRecords, GADTs #-}
-- One variable is a record of a different size in each branch, so it must never be unboxed as one.
data Size a where
  One :: Size #{ a :: Int }
  Three :: Size #{ a :: Int, b :: Int, c :: Int }

total :: Int -> Size a -> a -> Int
total 0 One r = r.a
total 0 Three r = r.a + r.b + r.c
total n size r = r `seq` total (n - 1) size r

make :: Int -> Size a -> a
make n One | n < 10 = #{ a = n }
make n Three | n < 10 = #{ a = n, b = n + 1, c = n + 2 }
make n size = make (n - 7) size

data Tail (r :: Row) where
  Bare :: Tail #{}
  Earlier :: Tail #{ a :: Char }

lastField :: Tail r -> #{ z :: Int | r } -> Int
lastField Bare r = r.z
lastField Earlier r = r.z + fromEnum r.a

same :: (#{ x :: Int | r } ~ #{ y :: Char | s }) => #{ | r } -> #{ | s } -> (Char, Int)
same r s = (r.y, s.x)

main :: IO ()
main = do
  print (total 5 One (make 50 One), total 5 Three (make 50 Three))
  print (map (\n -> lastField Bare #{ z = n } + lastField Earlier #{ z = n, a = 'a' }) [1, 2])
  print (same #{ y = 'y', k = () } #{ x = 1, k = () })
