-- | What tells the strict map modules from the lazy ones.
--
-- An operation that stores a value is written once, takes a 'Strictness' and is inlined into both
-- modules, where the choice is a constant and costs nothing.
module Dictum.Containers.Strictness (Strictness (..), stored, storedMaybe, combineRuns) where

-- | Whether values are evaluated before they are stored.
data Strictness = Lazy | Strict

-- | Passes on a value that is about to be stored.
stored :: Strictness -> a -> (a -> b) -> b
{-# INLINE stored #-}
stored Lazy x continue = continue x
stored Strict x continue = x `seq` continue x

-- | 'stored' for an optional value.
storedMaybe :: Strictness -> Maybe a -> Maybe a
{-# INLINE storedMaybe #-}
storedMaybe s = maybe Nothing (\x -> stored s x Just)

-- | Merges neighbours with equal keys; the function gets the later value first.
combineRuns :: Eq k => Strictness -> (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
{-# INLINE combineRuns #-}
combineRuns s f = start
  where
    start [] = []
    start ((k, x) : rest) = run k x rest
    run k x ((j, y) : rest) | k == j = stored s (f j y x) (\z -> run j z rest)
    run k x rest = stored s x (\z -> (k, z) : start rest)
