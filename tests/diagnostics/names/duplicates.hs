data Light = Red | Green | Red
data Light = Off
data Person = Person {name :: String}
data Pet = Pet {name :: String}
data Pair a a = Pair a a

infixl 5 +++
infixr 5 +++
(+++) :: Int -> Int -> Int
(+++) :: Int -> Int -> Int
a +++ b = a + b

factorial 0 = 1
limit = 10
factorial n = n * factorial (n - 1)

count = let { n = 1; n = 2 } in n

same x x = True
