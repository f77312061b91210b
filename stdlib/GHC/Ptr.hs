{-# LANGUAGE MagicHash, PatternSynonyms, ViewPatterns #-}

-- | Addresses, and the unboxed address inside each.
module GHC.Ptr (module Foreign.Ptr, Ptr (Ptr), Addr#) where

import Foreign.Ptr

-- | An address with no type.
newtype Addr# = Addr# (Ptr ())

-- | The box round an 'Addr#'.
pattern Ptr :: Addr# -> Ptr a
pattern Ptr address <- (Addr# . castPtr -> address) where Ptr (Addr# address) = castPtr address
{-# COMPLETE Ptr #-}
