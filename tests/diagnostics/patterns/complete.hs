{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
{-# OPTIONS_GHC -Wincomplete-patterns #-}
module Complete where

import Data.Sequence (Seq (..))

pattern Zero :: Int
pattern Zero = 0

pattern Next :: Int -> Int
pattern Next n <- (subtract 1 -> n)

pattern Last :: a -> [a]
pattern Last x <- (reverse -> x : _)

pattern Some :: a -> Maybe a
pattern Some x = Just x

{-# COMPLETE Zero, Next #-}
{-# COMPLETE [], Last #-}

covered Zero = 'z'
covered (Next _) = 'n'

lacksOne Zero = 'z'
lacksOne (Next Zero) = 'o'

mixed [] = 'e'
mixed (Last _) = 'l'

ownConstructors (Last True) = 't'
ownConstructors [] = 'e'
ownConstructors (_ : _) = 'c'

noPragma Nothing = 'n'
noPragma (Some _) = 's'

onlySynonyms (Some _) = 's'

repeated Zero = 'a'
repeated Zero = 'b'
repeated _ = 'c'

imported Empty = 'e'
imported (_ :<| _) = 'c'

importedPartly (_ :|> _) = 's'
