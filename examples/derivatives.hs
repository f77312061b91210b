-- Automatic differentiation. One overloaded function runs on numbers, and on numbers that carry
-- their own rate of change. Nesting the instance gives higher derivatives.
import Text.Printf (printf)

data Dual a = Dual {value :: a, slope :: a}

instance Num a => Num (Dual a) where
  Dual x dx + Dual y dy = Dual (x + y) (dx + dy)
  Dual x dx * Dual y dy = Dual (x * y) (x * dy + dx * y)
  negate (Dual x dx) = Dual (negate x) (negate dx)
  abs (Dual x dx) = Dual (abs x) (signum x * dx)
  signum (Dual x _) = Dual (signum x) 0
  fromInteger n = Dual (fromInteger n) 0

derivative :: Num a => (Dual a -> Dual a) -> a -> a
derivative f x = slope (f (Dual x 1))

-- Ever better guesses at a root, by Newton's method.
newton :: Fractional a => (Dual a -> Dual a) -> a -> [a]
newton f = iterate $ \x -> let Dual y dy = f (Dual x 1) in x - y / dy

cubic :: Num a => a -> a
cubic x = x ^ 3 - 2 * x - 5

main :: IO ()
main = do
  putStrLn "x^3 - 2x - 5 and its derivatives, at 10:"
  print [cubic 10, derivative cubic 10, derivative (derivative cubic) 10 :: Integer]
  putStrLn "Closing in on its root:"
  mapM_ (printf "%.12f\n") (take 5 (newton cubic (2 :: Double)))
