-- | Parsers of parts that come in any order, after Baars, Löh and Swierstra, "Parsing permutation
-- phrases".
module Text.Parsec.Perm (
  PermParser, StreamPermParser, permute, (<||>), (<$$>), (<|?>), (<$?>),
) where

import Data.Functor.Identity
import Text.Parsec

infixl 1 <||>, <|?>
infixl 2 <$$>, <$?>

-- | The result if no more parts come, and a choice for each part that may come next.
data StreamPermParser s u a = Parts (Maybe a) [Choice s u a]

-- | A part, and the parser of the others.
data Choice s u a = forall b. Choice (Parsec s u b) (StreamPermParser s u (b -> a))

-- | A 'StreamPermParser' of strings.
type PermParser t u a = StreamPermParser String u a

mapParts :: (a -> b) -> StreamPermParser s u a -> StreamPermParser s u b
mapParts f (Parts end choices) =
  Parts (fmap f end) [Choice p (mapParts (f .) rest) | Choice p rest <- choices]

withPart :: StreamPermParser s u (a -> b) -> Maybe a -> Parsec s u a -> StreamPermParser s u b
withPart parts@(Parts end choices) absent p = Parts (end <*> absent) $
  Choice p parts : [Choice q (withPart (mapParts flip rest) absent p) | Choice q rest <- choices]

-- | Adds a part that must come.
(<||>) ::
  Stream s Identity t => StreamPermParser s u (a -> b) -> Parsec s u a -> StreamPermParser s u b
parts <||> p = withPart parts Nothing p

-- | Adds a part that may come, with its value for when it does not.
(<|?>) ::
  Stream s Identity t =>
  StreamPermParser s u (a -> b) -> (a, Parsec s u a) -> StreamPermParser s u b
parts <|?> (absent, p) = withPart parts (Just absent) p

-- | Starts from the function that combines the parts, and one that must come.
(<$$>) :: Stream s Identity t => (a -> b) -> Parsec s u a -> StreamPermParser s u b
f <$$> p = Parts (Just f) [] <||> p

-- | Starts from the function that combines the parts, and one that may come.
(<$?>) :: Stream s Identity t => (a -> b) -> (a, Parsec s u a) -> StreamPermParser s u b
f <$?> p = Parts (Just f) [] <|?> p

-- | Parses the parts in any order.
permute :: Stream s Identity t => StreamPermParser s u a -> Parsec s u a
permute (Parts end choices) = choice $
  [p >>= \x -> fmap ($ x) (permute rest) | Choice p rest <- choices] ++ [pure x | Just x <- [end]]
