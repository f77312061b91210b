-- | Ways to combine functions.
module Data.Function (id, const, (.), flip, ($), (&), on, fix, applyWhen) where

import Dictum.Monad (fix)

infixl 1 &
infixl 0 `on`

-- | Application with the argument first.
(&) :: a -> (a -> b) -> b
x & f = f x

-- | An operation on what a function makes of each argument.
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
operation `on` f = \x y -> operation (f x) (f y)
{-# INLINE on #-}

-- | Applies a function if a condition holds.
applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen condition f x = if condition then f x else x
