-- Every shape of recursion keeps its dictionaries straight once they are bound only once.
{-# LANGUAGE NoMonomorphismRestriction #-}

-- The same context in two orders.
ping :: (Show a, Enum b, Show b) => Int -> a -> b -> [String]
ping n a b = if n == 0 then [] else show (a, [b]) : pong (n - 1) (succ b) a

pong :: (Show b, Show a, Enum b) => Int -> b -> a -> [String]
pong n b a = if n == 0 then [] else show (Just b, a) : ping (n - 1) a b

-- Dictionaries that change places at each step.
swapping :: (Show a, Show b) => Int -> a -> b -> String
swapping n a b = if n == 0 then "" else show a ++ swapping (n - 1) b a

there, back :: (Show a, Show b) => Int -> a -> b -> String
there n a b = if n == 0 then "" else show a ++ back (n - 1) a b
back n a b = show [b] ++ there n b a

-- Overloaded pattern bindings.
(zero, one) = (0, zero + 1)
Just (evens, odds) = Just (0 : map (+ 1) odds, map (+ 1) evens)

locals :: Show a => a -> [String]
locals outer = [up 2 'x', down 1 True, nest 2 (), once 3, twice outer]
  where
    up n x = if n <= (0 :: Int) then show (x, outer) else down (n - 1) x
    down n x = show [x] ++ up n x
    -- Used from outside at one type, but it calls itself at another.
    nest :: Show b => Int -> b -> String
    nest 0 x = show x
    nest n x = nest (n - 1) [x]
    -- Used at one type, and only through another local function.
    step n = n * 2 + 1
    once n = show (step (step n) :: Int)
    twice x = show x ++ show x

main :: IO ()
main = do
  mapM_ putStrLn (ping 4 "a" 'p')
  putStrLn (swapping 5 'a' True)
  putStrLn (there 4 () LT)
  print (one :: Int, one :: Double, take 3 evens :: [Int], take 2 odds :: [Double])
  mapM_ putStrLn (locals (Just 'o'))
