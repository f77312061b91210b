-- | Functions on pairs.
module Data.Tuple (fst, snd, curry, uncurry, swap) where

-- | The two components the other way round.
swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)
