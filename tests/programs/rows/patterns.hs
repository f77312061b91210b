{-# LANGUAGE ExtensibleRecords, PatternSynonyms, ViewPatterns, LambdaCase #-}
-- Record patterns wherever a pattern may stand.
import Control.Exception

classify :: #{ kind :: Char, size :: Maybe Int } -> String
classify #{ kind = 'a' | _ } = "a"
classify #{ size = Just n | _ } | n > 5 = "big"
classify #{ size = Just _ | #{ kind = k } } = ['s', k]
classify whole@#{ kind = _, size = Nothing } = show whole

pattern At :: Int -> Int -> #{ x :: Int, y :: Int }
pattern At x y = #{ x = x, y = y }

pattern Named n <- #{ name = n | _ }

#{ low = low, high = high } = #{ high = 9 :: Int, low = 1 :: Int }

main :: IO ()
main = do
  mapM_ (putStrLn . classify)
    [#{ kind = k, size = s } | (k, s) <- zip "abcd" [Nothing, Just 6, Just 1, Nothing]]
  print (case At 1 2 of At a b -> a + b, At 3 4)
  print (let Named n = #{ id = (), name = "n" } in n, low, high)
  print [n | #{ ok = True, n = n } <- [#{ ok = even i, n = i } | i <- [1 .. 4 :: Int]]]
  #{ line = (length -> size) | rest } <- pure #{ line = "four", other = () }
  print (size, rest)
  print ((\ ~#{ x = _ } -> 'k') undefined)
  forced <- try (evaluate ((\#{} -> 'k') (error "forced")))
  putStrLn (either (\(ErrorCall message) -> message) pure forced)
  let #{ a = a, b = b } = #{ a = 1 : b, b = 2 : a }
  print (take 5 a :: [Int])
  print ((\case #{ x = x, x = y | r } -> (x, y, r)) #{ x = 'a', x = True, x = () })
