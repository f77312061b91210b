isPrime :: Int -> Bool
isPrime n = all (\d -> n `mod` d /= 0) [2 .. floor (sqrt n)]
