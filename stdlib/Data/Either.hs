-- | Values of one of two types.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

-- | What is in each 'Left'.
lefts :: [Either a b] -> [a]
lefts xs = [a | Left a <- xs]

-- | What is in each 'Right'.
rights :: [Either a b] -> [b]
rights xs = [b | Right b <- xs]

-- | 'lefts' and 'rights' at once.
partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers = foldr place ([], [])
  where
    place (Left a) ~(as, bs) = (a : as, bs)
    place (Right b) ~(as, bs) = (as, b : bs)

-- | Whether it is a 'Left'.
isLeft :: Either a b -> Bool
isLeft = either (const True) (const False)

-- | Whether it is a 'Right'.
isRight :: Either a b -> Bool
isRight = either (const False) (const True)

-- | What is in a 'Left', or a default.
fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

-- | What is in a 'Right', or a default.
fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id
