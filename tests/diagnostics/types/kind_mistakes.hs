data Pair a = Pair a a

instance Functor (Pair a)

instance Show Pair

instance Functor Bool

readNumber :: IO Maybe Int
readNumber = pure Nothing

both :: Either String
both = undefined

wrongArrow :: Int => Int
wrongArrow = undefined

otherArrow :: Show a -> a -> String
otherArrow = undefined

tooMany :: Int Bool
tooMany = undefined
