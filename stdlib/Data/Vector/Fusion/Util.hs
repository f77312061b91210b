-- | The small types that streams of elements run in.
module Data.Vector.Fusion.Util (Id (..), Box (..), delay_inline, delayed_min) where

import Control.Monad (ap)
import Dictum.Vector.Class (Box (..))

-- | The monad with no effect.
newtype Id a = Id {unId :: a}
  deriving (Functor)

instance Applicative Id where
  pure = Id
  (<*>) = ap

instance Monad Id where
  Id x >>= f = f x

-- | Applies a function. In GHC this also puts off inlining it.
delay_inline :: (a -> b) -> a -> b
delay_inline f = f

-- | The lesser number.
delayed_min :: Int -> Int -> Int
delayed_min = min
