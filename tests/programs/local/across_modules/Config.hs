{-# LANGUAGE LocalInstances, AllowAmbiguousTypes #-}
module Config where

import Data.Proxy

class Width w where
  width :: Int
  fill :: Char
  fill = '.'

pad :: forall w. Width w => String -> String
pad text = take (width @w) (text ++ repeat (fill @w))

withWidth :: Int -> (forall w. Width w => Proxy w -> a) -> a
withWidth n use = let instance @w Width w where { width = n } in use (Proxy @w)
{-# INLINE withWidth #-}

padBoth :: Show a => Int -> a -> String
padBoth n x = let instance @w Width w where { width = n; fill = head (show x) } in pad @w "" ++ show x
