module Main (main) where {
import Data.List (sort);;

data Op = Push Int | Add
| Dup;

class Sized a where size :: a -> Int; size _ = 1 };

main = print (sort [2, 1])
}
