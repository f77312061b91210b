-- | Complex numbers.
module Data.Complex
  ( Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate
  ) where

infix 6 :+

-- | A real part and an imaginary part.
data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

-- | The real part.
realPart :: Complex a -> a
realPart (x :+ _) = x

-- | The imaginary part.
imagPart :: Complex a -> a
imagPart (_ :+ y) = y

-- | The mirror image in the real axis.
conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

-- | The number with a magnitude and a phase.
mkPolar :: Floating a => a -> a -> Complex a
mkPolar r angle = r * cos angle :+ r * sin angle

-- | The number with magnitude 1 and a phase.
cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

-- | The magnitude and the phase.
polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | The distance from zero.
magnitude :: RealFloat a => Complex a -> a
magnitude z@(x :+ y)
  | isModerate z = sqrt (x * x + y * y)
  | otherwise = case scaledDown z of u :+ v -> scaleFloat (scale z) (sqrt (u * u + v * v))

-- Whether the parts can be squared as they are, with no overflow or underflow even as a 'Float'.
isModerate :: RealFloat a => Complex a -> Bool
isModerate (x :+ y) = let size = abs x + abs y in size > 1e-9 && size < 1e9

scale :: RealFloat a => Complex a -> Int
scale (x :+ y) = max (exponent x) (exponent y)

scaledDown :: RealFloat a => Complex a -> Complex a
scaledDown z = fmap (scaleFloat (negate (scale z))) z

-- | The angle from the positive real axis, above @-pi@ and up to @pi@.
phase :: RealFloat a => Complex a -> a
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

instance Applicative Complex where
  pure x = x :+ x
  liftA2 f (a :+ b) (c :+ d) = f a c :+ f b d

instance Monad Complex where
  (x :+ y) >>= f = realPart (f x) :+ imagPart (f y)

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate (x :+ y) = negate x :+ negate y
  abs z = magnitude z :+ 0
  signum z = if z == 0 then 0 else fmap (/ magnitude z) z
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (a :+ b) / divisor@(c :+ d) = case if isModerate divisor then divisor else scaledDown divisor of
    u :+ v -> let size = c * u + d * v in (a * u + b * v) / size :+ (b * u - a * v) / size
  fromRational r = fromRational r :+ 0

-- The branch cuts are those of the Haskell report.
instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  base@(x :+ y) ** power@(p :+ _)
    | power == 0 = 1
    | base == 0 = extreme p
    | isInfinite x || isInfinite y = extreme (negate p)
    | otherwise = exp (log base * power)
    where extreme e = if e > 0 then 0 else if e < 0 then 1 / 0 :+ 0 else 0 / 0 :+ 0 / 0
  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = smaller :+ withSign larger
    | otherwise = larger :+ withSign smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (larger * 2)
      withSign v = if y < 0 then negate v else v
  sin (x :+ y) = sin x * cosh y :+ cos x * sinh y
  cos (x :+ y) = cos x * cosh y :+ negate (sin x * sinh y)
  tan z = sin z / cos z
  sinh (x :+ y) = cos y * sinh x :+ sin y * cosh x
  cosh (x :+ y) = cos y * cosh x :+ sin y * sinh x
  tanh z = sinh z / cosh z
  asin z = quarterTurnBack (log (quarterTurn z + sqrt (1 - z * z)))
  acos z = quarterTurnBack (log (z + quarterTurn (sqrt (1 - z * z))))
  atan z@(x :+ y) = quarterTurnBack (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))

-- Multiplication by i, and by -i.
quarterTurn, quarterTurnBack :: Num a => Complex a -> Complex a
quarterTurn (x :+ y) = negate y :+ x
quarterTurnBack (x :+ y) = y :+ negate x
