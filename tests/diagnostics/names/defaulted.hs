{-# OPTIONS_GHC -Wtype-defaults #-}
main :: IO ()
main = do
  print (length "abc" ^ 2)
  print 1.5
  print (1 :: Int)
