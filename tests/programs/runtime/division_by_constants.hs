-- Division by a constant agrees with Integer's, at the edges of the range and of each multiple.
dividends :: Int -> [Int]
dividends d = [near + offset | near <- [0, d, -d, maxBound, top, -top], offset <- [-2 .. 2]]
  where top = maxBound - maxBound `rem` d
{-# NOINLINE dividends #-}

check :: Int -> Bool
check d = all agrees (dividends d)
  where
    agrees n = map toInteger [n `div` d, n `mod` d, n `quot` d, n `rem` d] == exactly n d
      && (n `rem` d == 0) == (exactly n d !! 3 == 0)
{-# INLINE check #-}

-- Scaling takes the operands out of the range in which Integer uses Int's arithmetic.
exactly :: Int -> Int -> [Integer]
exactly n d = [a `div` b, a `mod` b `quot` scale, a `quot` b, a `rem` b `quot` scale]
  where
    (a, b) = (toInteger n * scale, toInteger d * scale)
    scale = 2 ^ 70
{-# NOINLINE exactly #-}

main :: IO ()
main = do
  print [check 1, check 2, check 3, check 7, check 10, check 64, check 641, check (-2), check (-7)]
  print [check 1000000007, check 4611686018427387904, check 4611686018427387905, check maxBound]
  print (all check ([1 .. 20] ++ [-20 .. -2]))
