{-# LANGUAGE MultiWayIf, ViewPatterns #-}
-- Clauses are tried in order, guards fall through, and nothing is evaluated too soon.
import Control.Exception
import Data.Int
import Data.Word

mixed :: Int -> Maybe Bool -> [Char] -> String
mixed 0 (Just True) _ = "first"
mixed _ Nothing "" = "second"
mixed n (Just b) (c : _) | b, n > 5 = "third" | c == 'x' = "fourth"
mixed 0 _ "ab" = "fifth"
mixed n _ [a, b] | Just d <- lookup a [(b, n)], let e = d * 2, e > 2 = "sixth " ++ show e
mixed _ _ _ = "last"

data Pair = Pair {left :: Bool, right :: Bool}

-- Fields are matched in the order in which they are written.
rightFirst :: Pair -> String
rightFirst Pair {right = True, left = True} = "both"
rightFirst _ = "not both"

newtype Wrapped = Wrapped Int

unwrapped :: Wrapped -> String
unwrapped (Wrapped _) = "a newtype is not evaluated"

lazily :: (Int, Maybe Int) -> Bool -> Int
lazily ~(a, ~(Just b)) useBoth = if useBoth then a + b else a

banged :: Int -> Bool -> String
banged _ True = "not forced"
banged !_ False = "forced"

viewed :: [Int] -> String
viewed (reverse -> 0 : _) = "ends in zero"
viewed (n : (drop n -> [m])) = "skips to " ++ show m
viewed whole@(_ : rest@(_ : _)) = show (length whole, length rest)
viewed _ = "short"

integer :: Integer -> String
integer 0 = "zero"
integer (-1) = "minus one"
integer 18446744073709551616 = "two to the 64"
integer 9223372036854775807 = "largest small"
integer _ = "other"

floating :: Double -> Float -> String
floating 0 _ = "zero"
floating 1.5 (-0.25) = "fractions"
floating _ _ = "other"

sized :: Word8 -> Int8 -> Word -> Bool
sized 255 (-128) 18446744073709551615 = True
sized _ _ _ = False

overloaded :: (Eq a, Fractional a) => a -> String
overloaded 0.5 = "half"
overloaded (-2) = "minus two"
overloaded _ = "other"

attempt :: a -> IO ()
attempt value = (evaluate value >> putStrLn "fine") `catch` \problem ->
  putStrLn (takeWhile (/= '\n') (afterPlace (show (problem :: SomeException))))
  where
    afterPlace text = case break (== ' ') text of
      (place, _ : rest) | last place == ':' -> rest
      _ -> text

(low, high) = (minimum samples, maximum samples)
first : second : _ = samples

samples :: [Int]
samples = [3, 1, 4, 1, 5]

main :: IO ()
main = do
  mapM_ putStrLn
    [ mixed 0 (Just True) undefined, mixed 1 Nothing "", mixed 6 (Just True) "a"
    , mixed 1 (Just False) "x", mixed 0 (Just False) "ab", mixed 2 Nothing "aa", mixed 1 Nothing "aa" ]
  putStrLn (rightFirst (Pair undefined False))
  putStrLn (unwrapped undefined)
  print (lazily (1, Nothing) False, lazily (1, Just 2) True)
  putStrLn (banged undefined True)
  attempt (banged (errorWithoutStackTrace "a bang") False)
  mapM_ (putStrLn . viewed) [[1, 0], [1, 2, 3], [5, 6, 7], [9]]
  print (map integer [0, -1, 2 ^ 64, 2 ^ 63 - 1, 2 ^ 63])
  print [floating (-0) undefined, floating 1.5 (-0.25), floating (0 / 0) 0]
  print (sized maxBound minBound maxBound, sized 255 0 0)
  print (map overloaded [0.5, -2, 2 :: Rational], overloaded (0.5 :: Float))
  print (low, high, first, second)
  let (evens, odds) = (0 : map (+ 1) odds, map (+ 1) evens) :: ([Int], [Int])
  print (take 3 evens, take 3 odds)
  print [x | Just x <- [Just 1, Nothing, Just (3 :: Int)], let y = x * x, y > 1]
  attempt (let Just _ = Nothing :: Maybe Int in ())
  attempt (let !(Just n) = Nothing :: Maybe Int in ())
  attempt (let !(a, b) = errorWithoutStackTrace "a strict pair" :: (Int, Int) in ())
  attempt (let !xs = 'a' : xs in take 2 xs)
  attempt (let [a, b] = samples in a + b)
  attempt (lazily (1, Nothing) True)
  attempt ((\(Just n) -> n :: Int) Nothing)
  attempt (case samples of [] -> ())
  attempt (let only 'a' = () in only 'b')
  attempt (if | null samples -> ())
