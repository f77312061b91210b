{-# LANGUAGE CPP, NamedWildCards, PartialTypeSignatures, TypeApplications #-}

flipped :: _a -> _a
flipped = not

main :: IO ()
main = do
  print (flipped True, [] @Int)
  print (__LINE__, reverse (take 10 (reverse __FILE__)))
