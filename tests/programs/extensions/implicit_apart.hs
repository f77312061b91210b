{-# LANGUAGE ImplicitParams #-}
-- One name may have a different type in each binding.
anything () = ?value
number () = ?value + (1 :: Int)
text () = ?value ++ "!"

main = do
  let ?value = 1 in print (number (), anything ())
  let ?value = "hi" in putStrLn (text ())
