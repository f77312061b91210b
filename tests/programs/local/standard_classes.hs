{-# LANGUAGE LocalInstances, AllowAmbiguousTypes, ExtensibleRecords #-}
-- A local instance reaches the standard classes through a newtype that carries its name.
import Data.List (sort)
import Data.Map.Indexed qualified as IMap
import Data.Ord (comparing)
import Data.Ord.Indexed
import Data.Proxy
import Data.Set.Indexed qualified as ISet

class Modulus m where
  modulus :: Integer

newtype Mod m = Mod Integer

instance Modulus m => Num (Mod m) where
  Mod a + Mod b = fromInteger (a + b)
  Mod a * Mod b = fromInteger (a * b)
  negate (Mod a) = fromInteger (negate a)
  abs = id
  signum = id
  fromInteger n = Mod (n `mod` modulus @m)

modulo :: Integer -> (forall m. Modulus m => Mod m) -> Integer
modulo n value = let instance @m Modulus m where { modulus = n } in case value @m of Mod a -> a

distinctBy :: forall a b. Ord b => (a -> b) -> [a] -> [a]
distinctBy key items =
  let instance @o OrdI o a where compareI = comparing key
   in ISet.toList (ISet.fromList items)

main :: IO ()
main = do
  print [modulo n (2 ^ (100 :: Int) - 1) | n <- [7, 1000, 1000003]]
  print (distinctBy (.age) [#{ age = a, name = n } | (a, n) <- zip [3, 1, 2 :: Int] "abc"])
  let instance @byLength OrdI byLength String where compareI = comparing length
  let instance @backwards OrdI backwards Int where compareI = flip compare
  let table = IMap.fromListWith ISet.union [(w, ISet.singleton (n :: Int)) | (w, n) <- zip (words "a bb c dd") [1 ..]]
  print (map (ISet.toList . snd) (IMap.toList table))
  print table
  print (withOrdI (comparing negate) (\(_ :: Proxy o) -> ISet.toList (ISet.fromList @o [1, 3, 2 :: Int])))
