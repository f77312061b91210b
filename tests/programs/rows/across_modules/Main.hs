{-# LANGUAGE ExtensibleRecords #-}
-- Record types, row-polymorphic functions and instances over rows, through interfaces.
import Geometry
import Plain

instance Area #{ side :: Int } where
  area r = r.side * r.side

main :: IO ()
main = do
  print moved
  print (unplace moved, moved.label)
  putStrLn (describe origin)
  putStrLn (describe (shift 1 origin))
  print (area #{ width = 2 :: Int, height = 3 :: Int | moved }, area #{ side = 4 :: Int })
