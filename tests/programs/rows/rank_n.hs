{-# LANGUAGE ExtensibleRecords #-}
-- Rows under higher-rank types, existentials and type applications.
import Control.Monad.ST
import Data.STRef

both :: (forall r. #{ name :: String | r } -> String) -> (String, String)
both f = (f #{ name = "short" }, f #{ age = 3 :: Int, name = "long", zip = () })

data Named = forall r. Named #{ name :: String | r }

rename :: Named -> Named
rename (Named r) = Named #{ name := reverse r.name | r }

newtype Lens s a = Lens (forall f. Functor f => (a -> f a) -> s -> f s)

count :: Lens #{ count :: a | r } a
count = Lens (\f r -> (\new -> #{ count := new | r }) <$> f r.count)

counter :: ST s #{ next :: ST s Int, reset :: ST s () }
counter = do
  cell <- newSTRef 0
  pure #{ next = modifySTRef cell (+ 1) >> readSTRef cell, reset = writeSTRef cell 0 }

first :: forall a r. #{ x :: a | r } -> a
first = (.x)

main :: IO ()
main = do
  print (both (.name))
  print [r.name | Named r <- map rename [Named #{ name = "ab" }, Named #{ a = (), name = "cd" }]]
  let Lens l = count
  print (l (\n -> [n, n + 1]) #{ a = 'a', count = 1 :: Int })
  print (runST (do c <- counter; c.next; c.reset; c.next; c.next))
  print (first @Double #{ x = 1, w = () })
