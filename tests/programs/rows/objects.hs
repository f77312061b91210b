{-# LANGUAGE ExtensibleRecords #-}
-- Records of functions, tied by open recursion, and labels that are keywords only in places.
import Data.Function (fix)

base self = #{ name = "base", greet = \other -> self.name ++ " greets " ++ other }
loud parent self = #{ name := "LOUD", greet := \o -> (parent self).greet o ++ "!" | parent self }

swapXY r = #{ x := r.y, y := r.x | r }
renamed #{ old = v | r } = #{ new = v | r }

nest :: Int -> #{ depth :: Int | r } -> Int
nest 0 r = r.depth
nest n r = nest (n - 1) #{ depth = r.depth + n | r }

main :: IO ()
main = do
  putStrLn ((fix base).greet "you")
  putStrLn ((fix (loud base)).greet "you")
  print (swapXY #{ x = 'x', y = True, a = () })
  print (renamed #{ old = 1 :: Int, z = (), new = 'n' })
  print (nest 300 #{ depth = 0, z = () })
  print #{ as = 1 :: Int, family = 'f', x' = (), _y = [()], forall = True }
  print (map (.a.b) [#{ a = #{ b = 'b' } }], (succ . (.a)) #{ a = 'a' })
  print #{ x = 'n', x := True | #{ x = () } }
  print (#{ f = (+) }.f 1 2 :: Int, #{ | #{ a = () } })
