{-# LANGUAGE LocalInstances, AllowAmbiguousTypes, FunctionalDependencies #-}
-- Neither hoisting nor specialisation may confuse two evaluations of one local instance.
import Data.Proxy

class Scale s where
  factor :: Int

class Scale s => Offset s where
  offset :: Int
  apply :: Int -> Int
  apply n = factor @s * n + offset @s

data Twice s

instance Scale s => Scale (Twice s) where
  factor = 2 * factor @s

scaled :: forall s. Scale s => [Int] -> [Int]
scaled = map (* factor @(Twice (Twice s)))

inLoop :: Int -> [[Int]]
inLoop 0 = []
inLoop n = let instance @s Scale s where { factor = n } in scaled @s [1, 2] : inLoop (n - 1)

-- Each step makes an instance out of the one before.
tower :: forall s. Scale s => Int -> [Int]
tower 0 = [factor @s]
tower n = let instance @t Scale t where { factor = factor @s + n } in factor @s : tower @t (n - 1)

data Packed = forall s. Scale s => Packed (Proxy s)

pack :: Int -> Packed
pack n = let instance @s Scale s where { factor = n } in Packed (Proxy @s)

data One

instance Scale One where
  factor = 1

instance Scale s => Offset (Twice s) where
  offset = 0

main :: IO ()
main = do
  print (inLoop 3)
  print (tower @One 4)
  print [scaled @s [1] | Packed (_ :: Proxy s) <- map pack [5, 6, 7]]
  print [let instance @s Scale s where { factor = k } in apply @(Twice s) 10 | k <- [1, 2, 3]]
  let constant k = let instance @s Scale s where { factor = 7 } in k + factor @s
  print (map constant [1, 2])
