{-# LANGUAGE BlockArguments, LambdaCase, MultiWayIf, NegativeLiterals, NumDecimals #-}
{-# LANGUAGE BangPatterns, BinaryLiterals, HexFloatLiterals, NumericUnderscores, UnicodeSyntax #-}
{-# LANGUAGE CPP, NPlusKPatterns #-}
-- The corners of the lexer, of layout, and of telling patterns from expressions.
module Main (main,) where

#define SQUARE(x) ((x) * (x))

infixr 5 -->, `orElse`

(-->), orElse ∷ Bool → Bool → Bool
a --> b = not a || b
a `orElse` b = a || b

(<.>) :: (b -> c) -> (a -> b) -> a -> c
(f <.> g) x = f (g x)

(!) :: [a] -> Int -> a
xs ! i = xs !! i

data Pair = !Int :& !Int | Int `Beside` Int | (:^) Int Int deriving Show

factorial :: Int -> Int
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

classify :: Int -> String
classify !n
  | let half = n `div` 2, half > 10 = "large"
  | otherwise = if | n < 0 -> if | n == -1 -> "minus one"
                                 | otherwise -> "negative"
                   | otherwise -> "small"

main :: IO ()
main = do
#if defined(NEVER) || __GLASGOW_HASKELL__ < 700
  this is not Haskell (
#else
  print (SQUARE(1 + 2))
#endif
  print [True --> False, False `orElse` True] {- a {- nested -} comment -}
  print ((succ <.> abs) -3, "abc" ! 1, "abc"!2, factorial 5)
  print [1 :& 2, 3 `Beside` 4, (:^) 5 6]
  print (0xFF, 0o17, 0b101, 1_000, 1.5e3 :: Integer, 0x1.8p1 :: Double, 2.5e-1 :: Double)
  print ("\SOH\SO\&H\^A\x41\1234\&5\DEL", '\'', '"')
  let as = 1; hiding = 2; qualified = 3; family = 4; role = 5; via = 6; größe = 7
  print (as + hiding + qualified + family + role + via + größe)
  print [case n of 0 -> 'z'; _ -> 'n' | n <- [0, 1]]
  print (let a = case 1 of n -> do n + 1 in a, (do do 3), [do 1 .. 3])
  if null "" then putStrLn "level"
  else putStrLn "wrong"
  flip mapM_ [-1, -2, 3, 40] \n -> putStrLn do classify n
  putStrLn . ($ 0) $ \case { 0 -> "explicit"; _ -> "" }
  do putStrLn "one"
     putStrLn "two"
   >> putStrLn three
  where three = "three"
