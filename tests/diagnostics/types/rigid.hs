{-# LANGUAGE GADTs #-}
import Control.Monad.ST
import Data.STRef

zero :: a -> a
zero _ = 'x'

swap :: (a, b) -> (b, a)
swap (x, y) = (x, y)

pairUp :: a -> [b] -> [(a, b)]
pairUp x ys = map attach ys
  where
    attach :: b -> (a, b)
    attach y = (x, y)

data Expr a where
  Number :: Int -> Expr Int
  Truth :: Bool -> Expr Bool

eval :: Expr a -> a
eval (Number n) = n > 0
eval (Truth b) = b

unsigned (Number n) = n
unsigned (Truth b) = b

data Box = forall a. Eq a => Box a

equal :: Box -> Box -> Bool
equal (Box x) (Box y) = x == y

leak = runST (newSTRef 'a')

onBoth :: (forall a. a -> a) -> (Int, Bool)
onBoth f = (f 1, f True)

negated = onBoth not

selfApply x = x x
