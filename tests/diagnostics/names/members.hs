{-# LANGUAGE TypeFamilies #-}

class Shape a where
  area :: a -> Double

type family Key a

type family Element a where
  Key [a] = a

data Digit = Digit Int

instance Shape Digit where
  type Key Digit = Int
  area _ = 0
  aera _ = 0
  perimeter _ = 0
  show _ = ""

instance Bounded Digit where
  (minBound, maxBound) = (Digit 0, Digit 9)
