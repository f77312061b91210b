-- | Values that may be missing.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe
  , listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

import Dictum.Base (build)
import Dictum.Types (HasCallStack)

-- | Whether there is a value.
isJust :: Maybe a -> Bool
isJust = maybe False (const True)

-- | Whether there is no value.
isNothing :: Maybe a -> Bool
isNothing = maybe True (const False)

-- | The value, which must be there.
fromJust :: HasCallStack => Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = error "Maybe.fromJust: Nothing"

-- | The value, or a default.
fromMaybe :: a -> Maybe a -> a
fromMaybe fallback = maybe fallback id

-- | The first element, if there is one.
listToMaybe :: [a] -> Maybe a
listToMaybe xs = foldr (\x _ -> Just x) Nothing xs
{-# INLINE listToMaybe #-}

-- | A list of no elements or one.
maybeToList :: Maybe a -> [a]
maybeToList = maybe [] (: [])

-- | The values that are there.
catMaybes :: [Maybe a] -> [a]
catMaybes xs = mapMaybe id xs
{-# INLINE catMaybes #-}

-- | The results that are there.
mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f xs = build (\cons nil -> foldr (\x rest -> maybe rest (`cons` rest) (f x)) nil xs)
{-# INLINE mapMaybe #-}
