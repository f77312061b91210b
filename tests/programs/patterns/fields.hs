{-# LANGUAGE GADTs, RecordWildCards #-}
-- Strict, unpacked and stored-dictionary fields, in narrow and in wide constructors.
import Control.Exception

data Sample = Sample {count :: !Int, mean :: !Double, peak :: !Float, tag :: !String, note :: String}
  deriving (Show)

data Shape = Circle {size :: !Int} | Square {size :: !Int, tilt :: Double} | Point
  deriving (Show)

newtype Age = Age {years :: Int} deriving (Show)

data Shown = forall a. (Show a, Num a) => Shown !Int a

data Wide
  = Wide
      { a0 :: !Int, a1 :: !Double, a2, a3, a4, a5, a6, a7, a8, a9 :: Int
      , b0, b1, b2, b3, b4, b5, b6, b7, b8, b9 :: Int
      , c0, c1, c2, c3 :: !Int, c4 :: Maybe Int, inner :: Wide }
  | End
  deriving (Eq, Show)

wide :: Int -> Maybe Int -> Wide -> Wide
wide = Wide 0 1.5 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22

describe :: Wide -> String
describe Wide {a0 = 0, c4 = Just n, inner = Wide {a1, c3 = 7}} = show (n, a1)
describe Wide {inner = End, ..} = show (a0 + b9 + c3)
describe _ = "other"

attempt :: a -> IO ()
attempt value = (evaluate value >> putStrLn "fine") `catch` \(SomeException _) -> putStrLn "fails"

main :: IO ()
main = do
  let sample = Sample 1 2.5 3.5 "tag" "note"
  print sample {mean = mean sample * 2, note = "new"}
  print (zipWith ($) (map (Sample 1 2) [3, 4]) ["a", "b"] <*> ["c"])
  attempt sample {note = undefined}
  attempt sample {tag = undefined}
  attempt sample {count = undefined}
  attempt (Sample undefined)
  print [shape {size = size shape + 1} | shape <- [Circle 1, Square 2 0.5]]
  attempt (size Point)
  attempt (Circle 1) {tilt = 1}
  print (map Age [1], years (Age 1) {years = 2})
  print [show (x + 1) ++ show n | Shown n x <- zipWith Shown [1, 2] [1.5 :: Double, 2.5]]
  let one = wide 7 Nothing End
      two = (wide 23 (Just 4) one) {b0 = 100, a1 = 0.25}
  mapM_ (putStrLn . describe) [one, two, End, two {c4 = Nothing}]
  print (b0 two, a1 two, c3 (inner two), one == one, one == two)
  attempt (wide undefined Nothing End)
  attempt one {c3 = undefined}
  attempt one {b3 = undefined}
  print one
